add_executable(stackbalance-cli cli_main.cpp)
target_link_libraries(stackbalance-cli PRIVATE sb_ui sb_resources)

add_executable(stackbalance WIN32 gui_main.cpp)
target_link_libraries(stackbalance PRIVATE sb_ui sb_resources)

install(TARGETS stackbalance stackbalance-cli)
