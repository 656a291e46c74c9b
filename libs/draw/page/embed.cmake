# Puts the page together, with Leaflet and its licence, and writes it as a C++
# string to the file that page_template_source names.
find_path(LEAFLET_FOLDER leaflet.min.js PATH_SUFFIXES share/javascript/leaflet REQUIRED)
find_file(LEAFLET_LICENCE NAMES LICENSE copyright REQUIRED NO_DEFAULT_PATH
    PATHS ${LEAFLET_FOLDER} ${LEAFLET_FOLDER}/../../doc/libjs-leaflet)

function(read_page_part variable)
    set(whole "")
    foreach(path IN LISTS ARGN)
        get_filename_component(path ${path} ABSOLUTE BASE_DIR ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
        file(READ ${path} text)
        string(APPEND whole "${text}\n")
    endforeach()
    string(REGEX REPLACE "/[/*]# sourceMappingURL[^\n]*" "" whole "${whole}")
    set(${variable} "${whole}" PARENT_SCOPE)
endfunction()

function(embed_page source)
    read_page_part(licence ${LEAFLET_LICENCE})
    # Debian's file also has the licences of files that are not in the page.
    if(licence MATCHES "\nFiles: [*]\n(Copyright:\n(  [^\n]*\n)+).*\n\n(License: BSD-2-clause\n( [^\n]*\n)+)")
        set(licence "${CMAKE_MATCH_1}${CMAKE_MATCH_3}")
    endif()
    read_page_part(styles ${LEAFLET_FOLDER}/leaflet.css page.css)
    read_page_part(leaflet ${LEAFLET_FOLDER}/leaflet.min.js)
    read_page_part(scripts elements.js roads.js scene.js painter.js free_space.js lettering.js map_key.js
        screen_map.js background.js search.js answer_view.js sheet.js picker.js main.js)
    read_page_part(page page.html)
    foreach(part IN ITEMS licence styles scripts leaflet)
        string(REPLACE "{{${part}}}" "${${part}}" page "${page}")
    endforeach()

    string(HEX "${page}" digits)
    string(REGEX REPLACE "(..)" "'\\\\x\\1'," letters "${digits}")
    file(CONFIGURE OUTPUT ${source} @ONLY CONTENT "#include <string_view>
namespace diversion::formats
{
static const char letters[] = { @letters@ };
extern const std::string_view page_template(letters, sizeof letters);
}
")
endfunction()

set(page_template_source ${CMAKE_CURRENT_BINARY_DIR}/page_template.cpp)
embed_page(${page_template_source})
