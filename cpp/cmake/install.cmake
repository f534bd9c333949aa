# The package that a host finds with find_package(msb).
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(msb_package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/msb)
get_target_property(msb_library_type msb_core TYPE)

# Before 1.0, each minor version may break the binary interface.
set_target_properties(msb_core PROPERTIES
  EXPORT_NAME core
  VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}
  WINDOWS_EXPORT_ALL_SYMBOLS ON
)
write_basic_package_version_file(msb-config-version.cmake COMPATIBILITY SameMinorVersion)
configure_file(cmake/msb-config.cmake.in msb-config.cmake @ONLY)

install(TARGETS msb_core EXPORT msb-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/msb TYPE INCLUDE)
install(EXPORT msb-targets NAMESPACE msb:: DESTINATION ${msb_package_dir})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/msb-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/msb-config-version.cmake
  DESTINATION ${msb_package_dir})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE TYPE DOC)
install(FILES third_party/json/LICENSE.MIT DESTINATION ${CMAKE_INSTALL_DOCDIR}/json)
install(DIRECTORY third_party/eigen/ DESTINATION ${CMAKE_INSTALL_DOCDIR}/eigen
  FILES_MATCHING PATTERN "COPYING.*" PATTERN Eigen EXCLUDE)
