cmake_minimum_required(VERSION 3.16)
project(consumer CXX)

find_package(PkgConfig REQUIRED)
pkg_check_modules(capstab REQUIRED IMPORTED_TARGET capstab>=1.0)

add_executable(consumer main.cpp)
target_compile_features(consumer PRIVATE cxx_std_17)
target_link_libraries(consumer PRIVATE PkgConfig::capstab)
