find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
# Optimising the tests themselves would double their build and save nothing.
add_compile_options($<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

find_package(hwy REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(zip REQUIRED IMPORTED_TARGET libzip)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(paretour_test_support STATIC ${support_sources})
target_link_libraries(paretour_test_support PUBLIC paretour_solver Qt6::Test PRIVATE rapidcheck ZLIB::ZLIB)
target_compile_definitions(paretour_test_support PUBLIC
    PARETOUR_SOURCE_DIR="${PROJECT_SOURCE_DIR}" PARETOUR_CLI="$<TARGET_FILE:paretour-cli>")
if(CMAKE_CXX_FLAGS MATCHES -fsanitize)
    target_compile_definitions(paretour_test_support PUBLIC PARETOUR_SANITIZED)
endif()
paretour_unify(paretour_test_support)

set_source_files_properties(support/brute_force.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang>:-O2>)

set_source_files_properties(support/osm_builder.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# A locale with decimal commas, which the machine need not have.
set(locales ${CMAKE_CURRENT_BINARY_DIR}/locales)
file(MAKE_DIRECTORY ${locales})
add_custom_command(OUTPUT ${locales}/de_DE.UTF-8/LC_NUMERIC VERBATIM
    COMMAND localedef --inputfile=de_DE --charmap=UTF-8 ${locales}/de_DE.UTF-8)
add_custom_target(test_locale DEPENDS ${locales}/de_DE.UTF-8/LC_NUMERIC)
add_dependencies(paretour_test_support test_locale)

# Lets the linter have the generated files without a build.
add_custom_target(moc_files)

# What ThreadSanitizer builds and runs: the tests of searches on several threads, of signals, and of
# the window's workers. It does not let the tests of a lack of memory replace operator new.
set(threaded solver/decision solver/library solver/methods solver/replan solver/routing solver/shortage solver/solve
    solver/suggestions cli/command_line ui/choosing ui/editing ui/overlap ui/random_actions ui/window)
add_custom_target(threaded_tests)
add_library(paretour_clone OBJECT threads/clone.cpp)
if(CMAKE_CXX_FLAGS MATCHES -fsanitize=thread)
    link_libraries(paretour_clone)
endif()

# Each FOLDER/NAME_test.cpp is one program, and the test FOLDER/NAME.
function(add_tests_in folder)
    cmake_parse_arguments(PARSE_ARGV 1 "" "" "" "LINK;PRECOMPILE")
    file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*_test.cpp)
    if(PARETOUR_LINT)
        set(joined ${CMAKE_CURRENT_BINARY_DIR}/${folder}_tests.cpp)
        paretour_join_programs(${joined} ${sources})
        add_library(${folder}_tests OBJECT ${joined})
        target_link_libraries(${folder}_tests PRIVATE paretour_test_support ${_LINK})
        target_include_directories(${folder}_tests PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
        set(CMAKE_EXPORT_COMPILE_COMMANDS OFF)
    endif()
    foreach(source ${sources})
        cmake_path(GET source STEM target)
        set(moc ${CMAKE_CURRENT_BINARY_DIR}/${target}.moc)
        qt_generate_moc(${source} ${moc})
        add_custom_target(${target}_moc DEPENDS ${moc})
        add_dependencies(moc_files ${target}_moc)

        add_executable(${target} ${source})
        add_dependencies(${target} ${target}_moc paretour-cli)
        target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
        target_link_libraries(${target} PRIVATE paretour_test_support ${_LINK})
        if(NOT DEFINED first)
            set(first ${target})
            target_precompile_headers(${target} PRIVATE ${_PRECOMPILE})
        else()
            target_precompile_headers(${target} REUSE_FROM ${first})
        endif()
        set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

        string(REPLACE _test.cpp "" name ${source})
        add_test(NAME ${name} COMMAND ${target})
        set_tests_properties(${name} PROPERTIES TIMEOUT 600
            ENVIRONMENT "RC_PARAMS=seed=1;LOCPATH=${locales};XDG_CACHE_HOME=${CMAKE_CURRENT_BINARY_DIR}/cache"
            SKIP_REGULAR_EXPRESSION "SKIP +:.*initTestCase")
        if(name IN_LIST threaded)
            set_tests_properties(${name} PROPERTIES LABELS threaded)
            add_dependencies(threaded_tests ${target})
        endif()
    endforeach()
endfunction()

add_tests_in(solver LINK hwy::hwy PkgConfig::zip PRECOMPILE <QTest> support/properties.h support/scratch.h)
# The longest starts first, so that it does not run alone at the end.
set_tests_properties(solver/solve PROPERTIES COST 1000)
add_tests_in(cli PRECOMPILE cli/program.h)
add_test(NAME cli/sweep COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/cli/sweep_test.sh $<TARGET_FILE:paretour-cli>)
set_tests_properties(cli/sweep PROPERTIES TIMEOUT 600)
add_test(NAME layers COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/layers/layers_test.sh)
if(PARETOUR_WINDOW)
    add_tests_in(ui LINK paretour_ui PRECOMPILE ui/window_driver.h)
endif()

# For the compiler's warnings and the linter; package/check builds it against an installation.
add_executable(paretour-example ../packaging/example/main.cpp)
target_link_libraries(paretour-example PRIVATE Paretour::solver)

add_subdirectory(bench)
add_subdirectory(fuzz)
add_subdirectory(town)
