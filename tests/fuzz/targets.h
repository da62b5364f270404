#pragma once

#include <grasp/core/error.h>
#include <grasp/core/job_control.h>

#include <stdexcept>
#include <string_view>

namespace grasp::fuzz {

// Each reads the bytes and checks that what it writes reads back. An Error from reading is a sound refusal.
void expressions(std::string_view bytes);
void formulas(std::string_view bytes);
void rules(std::string_view bytes);
void pairs(std::string_view bytes);
void tables(std::string_view bytes);
void spreadsheets(std::string_view bytes);
void outlines(std::string_view bytes);
void workspaces(std::string_view bytes);
void notes(std::string_view bytes);

/// A claim that is false, or that throws anything but a limit, is a finding.
template <typename Claim>
void verify(const char* what, Claim claim)
{
    try {
        if (!claim()) {
            throw std::logic_error(what);
        }
    } catch (const Error& error) {
        if (error.kind() != ErrorKind::Limit) {
            throw std::logic_error(std::string(what) + ": " + error.what());
        }
    }
}

} // namespace grasp::fuzz
