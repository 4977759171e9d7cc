cmake_minimum_required(VERSION 3.21)
project(thermostat C)

find_package(cgram REQUIRED)

add_executable(thermostat.elf main.c lcd.c)
cgram_add_header(thermostat.elf INPUT thermostat.cgram VIEW)
