# A build written against the second release, with each keyword of cgram_add_header.
add_executable(compatibility.firmware firmware.c)
cgram_add_header(compatibility.firmware INPUT everything.cgram OUTPUT menu.h PREFIX menu VIEW PLAYER)
cgram_add_header(compatibility.firmware INPUT everything.cgram OUTPUT split.h PREFIX split
                 FORMAT c VIEW SPLIT LANGUAGE de source OPTIONS --screen gauges)
target_link_libraries(compatibility.firmware PRIVATE cgram::cgram)
add_test(NAME compatibility.firmware COMMAND compatibility.firmware)
