#include "solver/io/sheets/xlsx_package.h"

#include "solver/io/encoding.h"
#include "solver/model/errors.h"

#include <fmt/format.h>
#include <zip.h>

#include <filesystem>

namespace paretour {

XlsxPackage::XlsxPackage(std::string file, std::string_view bytes)
    : file_(std::move(file)), archive_(nullptr, zip_discard) {
    zip_source_t* const source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!archive_) {
        zip_source_free(source);
        fail("the workbook is damaged or cut short");
    }
}

void XlsxPackage::fail(const std::string& cause) const {
    throw FileError(file_, withoutBrokenLetters(cause));
}

bool XlsxPackage::has(const std::string& part) const {
    return zip_name_locate(archive_.get(), part.c_str(), 0) >= 0;
}

void XlsxPackage::spend(std::size_t bytes) {
    constexpr std::size_t limit = maxUnpackedMegabytes << 20U;
    if (bytes > limit - unpacked_) {
        fail(fmt::format("the workbook unpacks to more than the limit of {} MB",
                         maxUnpackedMegabytes));
    }
    unpacked_ += bytes;
}

pugi::xml_document XlsxPackage::read(const std::string& part) {
    const zip_flags_t flags = has(part) ? 0 : ZIP_FL_NOCASE;
    zip_stat_t facts{};
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> entry(
        zip_fopen(archive_.get(), part.c_str(), flags), zip_fclose);
    if (!entry || zip_stat(archive_.get(), part.c_str(), flags, &facts) != 0) {
        fail(fmt::format("the workbook is damaged: its part {} is missing or cannot be opened",
                         part));
    }
    spend(facts.size);
    // One more byte is asked for, so that a false size or checksum shows.
    std::string bytes(facts.size + 1, '\0');
    pugi::xml_document document;
    if (zip_fread(entry.get(), bytes.data(), bytes.size()) !=
            static_cast<zip_int64_t>(facts.size) ||
        zip_fread(entry.get(), &bytes.back(), 1) != 0 ||
        !document.load_buffer(bytes.data(), facts.size,
                              pugi::parse_default | pugi::parse_ws_pcdata_single)) {
        fail(fmt::format("the workbook is damaged: its part {} cannot be read", part));
    }
    return document;
}

std::vector<XlsxPackage::Link> XlsxPackage::linksOf(const std::string& part) {
    const std::filesystem::path folder = std::filesystem::path(part).parent_path();
    const std::string name = std::filesystem::path(part).filename().string();
    const pugi::xml_document list = read((folder / "_rels" / (name + ".rels")).string());
    std::vector<Link> links;
    for (const pugi::xml_node& link : list.document_element()) {
        const std::string type = link.attribute("Type").value();
        const std::filesystem::path target = folder / link.attribute("Target").value();
        links.push_back({link.attribute("Id").value(), type.substr(type.rfind('/') + 1),
                         target.lexically_normal().relative_path().string()});
    }
    return links;
}

bool isNamed(const pugi::xml_node& node, std::string_view name) {
    const std::string_view whole = node.name();
    return whole.substr(whole.find(':') + 1) == name;
}

pugi::xml_node childNamed(const pugi::xml_node& node, std::string_view name) {
    return node.find_child([&](const pugi::xml_node& child) { return isNamed(child, name); });
}

} // namespace paretour
