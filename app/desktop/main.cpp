#include "ui/window/main_window.h"

#include <QApplication>

#include <csignal>
#include <iostream>

int main(int argc, char** argv) {
    // --version and --help are answered before Qt starts, since Qt needs a display.
    const std::string_view first = argc > 1 ? argv[1] : "";
    if (first == "--version") {
        std::cout << "paretour " PARETOUR_VERSION "\n";
        return 0;
    }
    const std::string_view usage =
        "Usage: paretour [FILE]\n"
        "Opens the window, with an instance or a project if one is named.\n"
        "paretour-cli does the same work without a display.\n";
    if (first == "--help" || first == "-h") {
        std::cout << usage;
        return 0;
    }

    // A limit on file size should give a message, and not end the program.
    std::ignore = std::signal(SIGXFSZ, SIG_IGN);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Paretour");
    QApplication::setApplicationName("Paretour");
    QApplication::setDesktopFileName("org.paretour.Paretour");
    const QStringList files = QApplication::arguments().mid(1);
    if (files.size() > 1 || files.value(0).startsWith('-')) {
        std::cerr << usage;
        return 2;
    }
    paretour::ui::MainWindow window;
    window.show();
    if (!window.offerRecovery() && !files.isEmpty()) {
        window.open(files.front());
    }
    return QApplication::exec();
}
