#include "support.h"

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    testing::InitGoogleTest(&argc, argv);
    const grasp::ui::Sandbox sandbox(argc, argv);
    return RUN_ALL_TESTS();
}
