"""The window fits a screen of 1440x900 at scale 2, which leaves it 720x450."""

import driver
import views


class Scaled(views.Case):
    def test_the_main_window_with_each_pane(self):
        self.check_each_pane({"GDK_SCALE": "2"})


driver.main("1440x900")
