cmake_minimum_required(VERSION 3.25)
project(Paretour VERSION 0.1.0 DESCRIPTION "Vehicle routing with trade-offs" LANGUAGES CXX)
set(PARETOUR_RELEASE_DATE 2026-12-21)

option(PARETOUR_WINDOW "Build the desktop program, which needs Qt" ON)
option(PARETOUR_TESTS "Build the tests, which need Qt and RapidCheck" OFF)
option(PARETOUR_WERROR "Treat compiler warnings as errors" OFF)
option(PARETOUR_UNITY "Compile each folder as one unit, which is quicker from scratch" ON)
option(PARETOUR_FUZZ "Link the fuzzer, which needs Clang" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Indices are int throughout. Clang counts their use in containers under -Wconversion; GCC does not.
    add_compile_options(-Wall -Wextra -Wconversion -Wno-sign-conversion
                        $<$<BOOL:${PARETOUR_WERROR}>:-Werror>)
endif()
add_compile_definitions(PARETOUR_VERSION="${PROJECT_VERSION}")

include(packaging/cmake/unity.cmake)

add_subdirectory(solver)
if(CMAKE_CXX_FLAGS MATCHES -fsanitize)
    # Only the solver wins back in the tests the time that optimising it takes.
    add_compile_options(-O0)
endif()
if(PARETOUR_WINDOW)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg)
    add_subdirectory(ui)
endif()
add_subdirectory(app)
add_subdirectory(packaging)
if(PARETOUR_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
