cmake_minimum_required(VERSION 3.21)
project(printer C)

find_package(cgram REQUIRED)

# The display is wired as the thermostat's is.
add_executable(printer.elf main.c machine.c ../thermostat/lcd.c)
target_include_directories(printer.elf PRIVATE ../thermostat)
cgram_add_header(printer.elf INPUT printer.cgram VIEW)
