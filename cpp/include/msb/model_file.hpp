// Reads the files that Python's Model.save writes. docs/model-file.md gives their format.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

#include "msb/model.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// A model file is missing, damaged or of a newer format.
class ModelFileError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The model in the file at `path`, which is UTF-8. Throws ModelFileError.
///
/// Nothing large is allocated until the checksum has matched, and then no more than the size of the file.
Model load(const std::string& path);

/// The same for the content of a file, as kept in a database or sent in a message. The model holds its own copy.
Model load_bytes(const void* bytes, std::size_t size);

}  // namespace msb
#pragma GCC visibility pop
