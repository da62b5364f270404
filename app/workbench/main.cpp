#include "shell/startup.h"

int main(int argc, char** argv)
{
    return grasp::ui::runWorkbench(argc, argv);
}
