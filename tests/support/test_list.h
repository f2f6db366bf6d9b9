#pragma once

#include <QFileInfo>
#include <QTest>
#include <map>

namespace scarp::test {

using RunTest = int (*)(const QStringList& arguments);

/// The test classes of this program. That of day_test.cpp is named "day".
inline std::map<QString, RunTest>& testList() {
    static std::map<QString, RunTest> tests;
    return tests;
}

template <class Test> bool listTest(const char* file) {
    const RunTest run = [](const QStringList& arguments) {
        Test test;
        return QTest::qExec(&test, arguments);
    };
    return testList().emplace(QFileInfo(file).fileName().remove("_test.cpp"), run).second;
}

} // namespace scarp::test

/// Takes the place of QTEST_MAIN, once in each file.
#define SCARP_TEST(Test) [[maybe_unused]] const bool kListed##Test = scarp::test::listTest<Test>(__FILE__);
