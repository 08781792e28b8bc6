find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
# Optimising the tests themselves would double their build and save nothing.
add_compile_options($<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

find_package(hwy REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(rapidcheck REQUIRED)
pkg_check_modules(zip REQUIRED IMPORTED_TARGET libzip)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(paretour_test_support STATIC ${support_sources})
target_link_libraries(paretour_test_support PUBLIC paretour_solver Qt6::Test PRIVATE rapidcheck)
target_compile_definitions(paretour_test_support PUBLIC
    PARETOUR_SOURCE_DIR="${PROJECT_SOURCE_DIR}" PARETOUR_CLI="$<TARGET_FILE:paretour-cli>")

set_source_files_properties(support/brute_force.cpp PROPERTIES
    COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang>:-O2>)

# Lets the linter have the generated files without a build.
add_custom_target(moc_files)

# Each FOLDER/NAME_test.cpp is one program, and the test FOLDER/NAME.
function(add_tests_in folder)
    file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*_test.cpp)
    foreach(source ${sources})
        cmake_path(GET source STEM target)
        set(moc ${CMAKE_CURRENT_BINARY_DIR}/${target}.moc)
        qt_generate_moc(${source} ${moc})
        add_custom_target(${target}_moc DEPENDS ${moc})
        add_dependencies(moc_files ${target}_moc)

        add_executable(${target} ${source})
        add_dependencies(${target} ${target}_moc paretour-cli)
        target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
        target_link_libraries(${target} PRIVATE paretour_test_support ${ARGN})
        set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

        string(REPLACE _test.cpp "" name ${source})
        add_test(NAME ${name} COMMAND ${target})
        set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT RC_PARAMS=seed=1
            SKIP_REGULAR_EXPRESSION "SKIP +:.*initTestCase")
    endforeach()
endfunction()

add_tests_in(solver hwy::hwy PkgConfig::zip)
add_tests_in(cli)
if(PARETOUR_WINDOW)
    add_tests_in(ui paretour_ui)
endif()

add_subdirectory(bench)
add_subdirectory(fuzz)
