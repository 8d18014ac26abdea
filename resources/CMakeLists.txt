find_package(Qt6 6.4 REQUIRED COMPONENTS Core LinguistTools)

# An object library, so that the linker keeps the resources although nothing refers to them.
add_library(sb_resources OBJECT)
target_link_libraries(sb_resources PRIVATE Qt6::Core)

file(GLOB built_in CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} examples/*.toml devices/*.toml *.svg)
qt_add_resources(sb_resources data PREFIX / FILES ${built_in})
