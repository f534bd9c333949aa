// What the functions of the C interface share: no exception leaves them, and no null pointer is followed.
#pragma once

#include <cstring>
#include <new>

#include "base/runtime.hpp"
#include "msb/model_file.hpp"
#include "msb/msb.h"

struct MsbModel {
  msb::Model model;
};

namespace msb::capi {

/// Thrown when the host's function of progress asks for it.
struct Cancelled : std::exception {};

inline MsbStatus finish(MsbStatus status, const char* message, MsbError* error) noexcept {
  if (error == nullptr) return status;
  std::size_t length = std::min(std::strlen(message), sizeof error->message - 1);
  while (length > 0 && (message[length] & 0xC0) == 0x80) --length;  // never cut a UTF-8 character in two
  std::copy_n(message, length, error->message);
  error->message[length] = '\0';
  return status;
}

/// Turns whatever `work` throws into a status.
template <class Work>
MsbStatus guarded(MsbError* error, const Work& work) noexcept {
  try {
    work();
    return finish(MSB_OK, "", error);
  } catch (const Cancelled&) {
    return finish(MSB_CANCELLED, "the host cancelled the call", error);
  } catch (const ModelFileError& failure) {
    return finish(MSB_BAD_FILE, failure.what(), error);
  } catch (const std::invalid_argument& failure) {
    return finish(MSB_BAD_ARGUMENT, failure.what(), error);
  } catch (const std::bad_alloc&) {
    return finish(MSB_OUT_OF_MEMORY, "there is not enough memory", error);
  } catch (const std::exception& failure) {
    return finish(MSB_FAILED, failure.what(), error);
  } catch (...) {
    return finish(MSB_FAILED, "the cause is unknown", error);
  }
}

inline const Model& unwrap(const MsbModel* model) {
  require(model != nullptr, "the model is null; check the status that msb_load returned");
  return model->model;
}

/// The host's struct, whose `size` is that in the header with which the host was built.
///
/// No struct has grown yet. When one does, the least size stays, and the members that an older host lacks read as 0.
template <class Struct>
Struct sized(const Struct* given) {
  require(given != nullptr && given->size >= sizeof(Struct),
          "a struct must not be null, and its size must be set to its sizeof");
  // No struct will reach this size, so a larger one is a size that was never set.
  require(given->size <= 4096, "a struct's size must be set to its sizeof");
  const auto* bytes = reinterpret_cast<const unsigned char*>(given);
  require(std::all_of(bytes + sizeof(Struct), bytes + given->size, [](unsigned char byte) { return byte == 0; }),
          "a struct sets a member that this version of the library does not know; use a later one");
  return *given;
}

}  // namespace msb::capi
