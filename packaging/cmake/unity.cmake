# Most of a file's build and lint goes on its headers. These functions have them read less often.

# With PARETOUR_UNITY, compiles the target's sources a folder at a time. WHOLE_FOR_LINT lets the
# linter read them all as one unit, so their local names must differ.
function(paretour_unify target)
    if(NOT PARETOUR_UNITY)
        return()
    endif()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP
        UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE(bugprone-suspicious-include)")
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        if(PARETOUR_LINT AND WHOLE_FOR_LINT IN_LIST ARGN)
            set(group whole)
        endif()
        get_source_file_property(generated "${source}" GENERATED)
        if(NOT generated)
            set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
        endif()
    endforeach()
endfunction()

# For the linter alone: writes one unit of several programs' sources, first all their headers and
# then each source in a namespace of its own.
function(paretour_join_programs unit)
    foreach(source IN LISTS ARGN)
        cmake_path(ABSOLUTE_PATH source)
        cmake_path(GET source STEM name)
        file(STRINGS "${source}" includes REGEX "^#include (<.*>|\".*\\.h\")")
        list(APPEND headers ${includes})
        string(APPEND bodies "namespace ${name} {\n"
            "#include \"${source}\" // NOLINT(bugprone-suspicious-include)\n}\n")
    endforeach()
    list(REMOVE_DUPLICATES headers)
    list(JOIN headers "\n" headers)
    file(WRITE "${unit}" "${headers}\n${bodies}")
endfunction()
