#include "solver/io/json/packed_bytes.h"

#include <glib.h>
#include <memory>
#include <vector>
#include <zlib.h>

namespace paretour {

std::string packed(std::string_view bytes) {
    const std::vector<Bytef> plain(bytes.begin(), bytes.end());
    uLongf size = compressBound(plain.size());
    std::vector<Bytef> compressed(size);
    if (compress2(compressed.data(), &size, plain.data(), plain.size(), Z_BEST_SPEED) != Z_OK) {
        throw std::bad_alloc();
    }
    // These forms of GLib's functions write into our buffer, so a lack of memory stays an
    // exception.
    std::string text((size / 3 + 2) * 4, '\0');
    int state = 0;
    int pending = 0;
    const std::size_t most =
        g_base64_encode_step(compressed.data(), size, FALSE, text.data(), &state, &pending);
    text.resize(most + g_base64_encode_close(FALSE, text.data() + most, &state, &pending));
    return text;
}

std::string unpacked(const JsonField& json, std::size_t most) {
    const std::string& text = json.text();
    std::vector<Bytef> compressed(text.size() / 4 * 3 + 3);
    int state = 0;
    guint pending = 0;
    z_stream stream{};
    stream.next_in = compressed.data();
    stream.avail_in = static_cast<uInt>(
        g_base64_decode_step(text.data(), text.size(), compressed.data(), &state, &pending));
    if (inflateInit(&stream) != Z_OK) {
        throw std::bad_alloc();
    }
    const std::unique_ptr<z_stream, int (*)(z_stream*)> ending(&stream, inflateEnd);
    std::string bytes;
    std::vector<Bytef> block(1 << 16);
    for (int status = Z_OK; status != Z_STREAM_END;) {
        stream.next_out = block.data();
        stream.avail_out = static_cast<uInt>(block.size());
        status = inflate(&stream, Z_NO_FLUSH);
        bytes.append(block.begin(), block.end() - stream.avail_out);
        if ((status != Z_OK && status != Z_STREAM_END) || bytes.size() > most) {
            json.fail("the packed data is damaged");
        }
    }
    return bytes;
}

} // namespace paretour
