#pragma once

#include <pugixml.hpp>

#include <string_view>

/// Finding things in XML. Names are compared without their prefix, which each writer may choose.
namespace paretour {

[[nodiscard]] std::string_view withoutPrefix(std::string_view name);
[[nodiscard]] bool isNamed(const pugi::xml_node& node, std::string_view name);
[[nodiscard]] pugi::xml_node childNamed(const pugi::xml_node& node, std::string_view name);
[[nodiscard]] pugi::xml_attribute attributeNamed(const pugi::xml_node& node, std::string_view name);

/// Returns the next node in document order, or an empty node at the end of `root`. The children of
/// `node` are skipped unless `enter` is set. A walk with this function needs no stack, however
/// deeply a file nests its elements.
[[nodiscard]] pugi::xml_node nextWithin(const pugi::xml_node& root, pugi::xml_node node,
                                        bool enter);

/// Whether it is text rather than an element.
[[nodiscard]] bool isCharacterData(const pugi::xml_node& node);

} // namespace paretour
