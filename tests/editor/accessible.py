"""Widgets as AT-SPI tells of them, asked over D-Bus so that no answer comes from a cache."""

import functools

from desktop import PATIENCE
from gi.repository import Gio, GLib

CHECKED, FOCUSED, MODAL, PRESSED, SELECTED, SENSITIVE = 4, 12, 16, 20, 23, 24


def call(bus, name, path, method, signature=None, *arguments):
    interface, _, member = method.rpartition(".")
    values = GLib.Variant(f"({signature})", arguments) if signature else None
    reply = bus.call_sync(name, path, interface, member, values, None, 0, PATIENCE * 1000, None)
    return reply.unpack()[0] if reply.n_children() else None


def ask_daemon(bus, method, name):
    return call(bus, "org.freedesktop.DBus", "/", f"org.freedesktop.DBus.{method}", "s", name)


@functools.cache
def session_bus():
    return Gio.bus_get_sync(Gio.BusType.SESSION)


@functools.cache
def accessibility_bus():
    address = call(session_bus(), "org.a11y.Bus", "/org/a11y/bus", "org.a11y.Bus.GetAddress")
    flags = Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION
    return Gio.DBusConnection.new_for_address_sync(address, flags)


def applications():
    return Node("org.a11y.atspi.Registry", "/org/a11y/atspi/accessible/root").children()


class Node:
    """A widget. `top` is the window that it is in."""

    def __init__(self, owner, path, top=None):
        self.owner, self.path, self.top = owner, path, top or self

    def ask(self, method, *arguments):
        return call(accessibility_bus(), self.owner, self.path, f"org.a11y.atspi.{method}", *arguments)

    def properties(self, method, *arguments):
        return call(accessibility_bus(), self.owner, self.path,
                    f"org.freedesktop.DBus.Properties.{method}", *arguments)

    def get(self, interface, name):
        return self.properties("Get", "ss", f"org.a11y.atspi.{interface}", name)

    name = property(lambda self: self.get("Accessible", "Name"))
    description = property(lambda self: self.get("Accessible", "Description"))
    role = property(lambda self: self.ask("Accessible.GetRoleName"))
    text = property(lambda self: self.ask("Text.GetText", "ii", 0, self.get("Text", "CharacterCount")))
    box = property(lambda self: self.ask("Component.GetExtents", "u", 1))
    pid = property(lambda self: ask_daemon(accessibility_bus(), "GetConnectionUnixProcessID", self.owner))

    def has(self, state):
        return bool(self.ask("Accessible.GetState")[0] >> state & 1)

    def has_room(self):
        try:
            return self.box[2] > 0
        except GLib.Error:  # a stack's page is no widget, and has no box
            return True

    def set_text(self, text):
        self.ask("EditableText.SetTextContents", "s", text)

    def set_value(self, value):
        self.properties("Set", "ssv", "org.a11y.atspi.Value", "CurrentValue", GLib.Variant("d", value))

    def children(self, top=None):
        return [Node(*child, top) for child in self.ask("Accessible.GetChildren")]

    def walk(self):
        """All beneath it that has been laid out, which leaves out the panes not yet opened."""
        for child in self.children(self.top):
            if child.has_room():
                yield child
                yield from child.walk()
