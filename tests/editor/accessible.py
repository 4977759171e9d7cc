"""Widgets as AT-SPI tells of them, asked over D-Bus so that no answer comes from a cache."""

import functools

from desktop import PATIENCE
from gi.repository import Gio, GLib

CHECKED, FOCUSED, MODAL, PRESSED, SELECTED, SENSITIVE = 4, 12, 16, 20, 23, 24
QUESTIONS_FOR_EACH_NODE = [
    ("org.a11y.atspi.Component", "GetExtents", GLib.Variant("(u)", (1,))),
    ("org.freedesktop.DBus.Properties", "Get", GLib.Variant("(ss)", ("org.a11y.atspi.Accessible", "Name"))),
    ("org.a11y.atspi.Accessible", "GetChildren", None),
]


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


def ask_at_once(questions):
    """Waiting for each answer in turn takes seconds on a busy machine. A failed one is None."""
    answers = {}

    def receive(bus, result, number):
        try:
            answers[number] = bus.call_finish(result).get_child_value(0)
        except GLib.Error:
            answers[number] = None

    for number, (node, interface, member, values) in enumerate(questions):
        accessibility_bus().call(node.owner, node.path, interface, member, values, None, 0, PATIENCE * 1000,
                                 None, receive, number)
    while len(answers) < len(questions):
        GLib.MainContext.default().iteration(True)
    return [answers[number] for number in range(len(questions))]


def having(nodes, state):
    answers = ask_at_once([(node, "org.a11y.atspi.Accessible", "GetState", None) for node in nodes])
    return [node for node, states in zip(nodes, answers)
            if states is not None and states.get_child_value(0).get_uint32() >> state & 1]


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
    parent = property(lambda self: Node(*self.get("Accessible", "Parent"), self.top))
    pid = property(lambda self: ask_daemon(accessibility_bus(), "GetConnectionUnixProcessID", self.owner))

    def has(self, state):
        return bool(self.ask("Accessible.GetState")[0] >> state & 1)

    def set_text(self, text):
        self.ask("EditableText.SetTextContents", "s", text)

    def set_value(self, value):
        self.properties("Set", "ssv", "org.a11y.atspi.Value", "CurrentValue", GLib.Variant("d", value))

    def children(self, top=None):
        return [Node(*child, top) for child in self.ask("Accessible.GetChildren")]

    def walk(self):
        """All beneath it that has been laid out, which leaves out the panes not yet opened. Each
        node's `found_as` is the name that it had then."""
        level = self.below = self.children(self.top)
        while level:
            answers = ask_at_once([(node, *question) for node in level for question in QUESTIONS_FOR_EACH_NODE])
            for node, box, name, children in zip(level, *[iter(answers)] * 3):
                # A stack's page is no widget, and has no box.
                node.shows = name is not None and (box is None or box.get_child_value(2).get_int32() > 0)
                node.found_as = name is not None and name.get_variant().get_string()
                count = children.n_children() if node.shows and children is not None else 0
                node.below = [Node(*(children.get_child_value(i).get_child_value(part).get_string() for part in (0, 1)), self.top)
                              for i in range(count)]
            level = [child for node in level for child in node.below]
        return list(self.in_order())

    def in_order(self):
        for child in self.below:
            if child.shows:
                yield child
                yield from child.in_order()
