// Lays the events of a calibrated model on meshes of the caller's choice.
#pragma once

#include <memory>

#include "chain/tables.hpp"
#include "events/landings.hpp"
#include "msb/timeline.hpp"

namespace msb {

/// The axis in x of each span. A model that is calibrated to variance alone has no nodes in the spot, and is given
/// some.
std::vector<Axis> spot_axes(const Model& model, bool added = true);

/// The spot at the nodes of a span's mesh at one of its times: before or after any dividend that goes ex then.
std::vector<double> spots_on(const Model& model, const Mesh& mesh, int node, bool before);

/// The mesh of a span, without its drift, from one time to another and with a step ending at each of the `stops`
/// between them. Every cell is cut into `refinement`, and every step into `parts`.
Mesh mesh_between(const Model& model, Span span, double from, double to, const std::vector<double>& stops,
                  int refinement, int parts);

/// Makes a timeline from meshes that follow one another, each within one span. Between two it puts whatever the model
/// does then: the draw of a regime, a jump, and the change of mesh. The model must outlive the timeline.
class ModelEvents {
 public:
  /// Without the `added` drift, the events are the prior's.
  explicit ModelEvents(const Model& model, bool added = true) : model_(&model), added_(added) {}

  /// Begins with fields that lie at the end of this mesh.
  void begin_after(const Solver& earlier) { last_ = std::make_shared<Solver>(earlier); }
  /// The same for fields on the regimes that are drawn then.
  void begin_after_draw(const Solver& earlier) { begin_after(earlier), drawn_ = true; }

  /// Takes the masses in the middle of each step of a part of the mesh, once a walk forward has passed it.
  using OnOccupation = std::function<void(const Mesh&, const float*)>;
  /// Adds a diffusion on the mesh, with each step cut into `substeps` on the way forward.
  void diffuse(int span, const Mesh& mesh, int substeps = 1, const OnOccupation& on_occupation = nullptr);
  /// The same with the caller's events[node], or null, at each of the mesh's times.
  void diffuse(int span, const Mesh& mesh, const std::vector<std::shared_ptr<const Event>>& events);

  /// Of the first and the last mesh so far.
  const Solver& first() const { return *first_; }
  const Solver& last() const { return *last_; }

  Timeline timeline;
  /// What becomes of a jump that ends beyond a mesh.
  Beyond beyond = Beyond::extrapolated;

 private:
  /// Gives the events that lead into the mesh, which becomes the last.
  std::function<Timeline(const Execution&)> enter(const Mesh& mesh);

  const Model* model_;
  bool added_, drawn_ = false;
  std::shared_ptr<const Solver> first_, last_;
};

/// The model from time 0 to `end`, on meshes as `mesh_between` makes them. events(mesh) gives the caller's at its
/// times.
ModelEvents events_until(const Model& model, double end, const std::vector<double>& stops, int refinement, int parts,
                         const std::function<std::vector<std::shared_ptr<const Event>>(const Mesh&)>& events);

}  // namespace msb
