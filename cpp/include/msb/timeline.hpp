// A model as one list of events in the order of time, and the only code that walks it. docs/architecture.md has more.
#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <vector>

#include "msb/execution.hpp"
#include "msb/field.hpp"
#include "msb/model.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// What is carried forward in time: the probability at each node, and what has been added up on the way.
template <class T>
struct Law {
  Field<T> mass;
  /// The entropy relative to the prior, the expected realised variance of ln S, and what events have paid out.
  double entropy = 0, variance = 0, paid = 0;
  /// The part of the entropy that is the tilt of Poisson jumps.
  double jump_entropy = 0;
};

/// What is carried back in time: the expectation of some payoffs, one to a column, and what they earn on the way.
template <class T>
struct Values {
  Field<T> field;
  /// [column], or empty: what each earns for a unit of realised variance, in which a jump counts by its square.
  std::vector<double> realised{};
  /// [regime][column], with one row for all regimes or none: the same for the variance that the VIX measures, in which
  /// a jump of the relative size r counts as 2 (r - ln(1 + r)).
  Matrix log_contract{};
  /// Or null. Events that know the law of the paths add their part of the dual's Hessian among the columns.
  Matrix* hessian = nullptr;
};

/// What a calibration carries back: the value function u, and the variance that is still expected in each window of the
/// VIX that it is inside, the latest first.
struct Potential {
  Values<double> value;
  std::deque<Values<float>> windows{};
};

/// Anything that happens to the paths: a stretch of diffusion, a change of mesh (which is also all that a dividend is
/// to them), a jump, the draw of a regime, the observation of a barrier, or an exercise.
///
/// For an event that is linear, `forward` and `backward` are each other's transposes. Events are immutable.
class Event {
 public:
  virtual ~Event() = default;

  /// From just before the event to just after it, and back.
  virtual void forward(Law<double>& law, const Execution& execution) const = 0;
  virtual void backward(Values<double>& values, const Execution& execution) const = 0;
  /// The same in single precision. By default they convert the field and call the two above.
  virtual void forward_float(Law<float>& law, const Execution& execution) const;
  virtual void backward_float(Values<float>& values, const Execution& execution) const;

  /// Takes u back under the transition of least entropy, and returns the event that makes that transition. By default
  /// there is no choice: it calls `backward` and returns null, which stands for the event itself.
  virtual std::shared_ptr<const Event> optimise(Potential& potential, const Execution& execution) const;
};

/// On a mesh's nodes in x: the share of the paths at each that end now, and are paid `amount`.
std::shared_ptr<const Event> observation(std::vector<double> shares, double amount = 0);
/// The right to end now and take `payoffs`, one for each node in x. It can only be walked backward.
std::shared_ptr<const Event> exercise(std::vector<double> payoffs);

class Timeline {
 public:
  /// Null is no event.
  void add(std::shared_ptr<const Event> event);
  void add(const Timeline& later);
  /// Events that are made only when a walk comes near, and dropped once it has passed, since their tables have so
  /// many `nodes`. Threads may make several small ones at once.
  void add_later(std::size_t nodes, std::function<Timeline(const Execution&)> make);

  /// T is float or double.
  template <class T>
  void forward(Law<T>& law, const Execution& execution = {}) const;
  template <class T>
  void backward(Values<T>& values, const Execution& execution = {}) const;
  /// Returns the events of least entropy, in the order of time.
  std::vector<std::shared_ptr<const Event>> optimise(Potential& potential, const Execution& execution = {}) const;

 private:
  struct Entry {
    std::shared_ptr<const Event> event;
    std::size_t nodes;
    std::function<Timeline(const Execution&)> make;
  };
  void walk(bool backward, const Execution& execution,
            const std::function<void(const std::shared_ptr<const Event>&)>& visit) const;

  std::vector<Entry> entries_;
};

/// A model from time 0 on, with its masses at the start and the spot at each node in x at the end.
struct ModelTimeline {
  Timeline timeline;
  Field<double> start;
  std::vector<double> spots;
  /// Zeros on the nodes of the last mesh.
  Field<double> end;
};

/// Gives the event, or null, for the date with this number. `spots` are the spot at each node in x then.
using EventOnDate = std::function<std::shared_ptr<const Event>(int number, const std::vector<double>& spots)>;

/// The model up to the last of the increasing `dates`, with the caller's event after any jump or dividend on each.
/// Every step and cell is cut into `refinement`, in which the error is of second order. The model must outlive the
/// result.
ModelTimeline timeline_of(const Model& model, const std::vector<double>& dates, const EventOnDate& event_on,
                          int refinement = 2);

}  // namespace msb
#pragma GCC visibility pop
