// Lets another program play the hardware behind an ESPHome node that was compiled for `host`.
//
// Environment: NODE_PORT (0 takes a free one) and NODE_KEY (base64; empty for no encryption).
// Standard output: "listening PORT". Standard input: lines of "Entity name=state"; the node ends
// when that is closed.
#pragma once
#include <arpa/inet.h>
#include <fcntl.h>
#include <unistd.h>

#include <string>

#include "esphome.h"

// ESPHome binds to every address, on a port fixed at compile time. The linker sends it here.
extern "C" int __real_bind(int, const sockaddr *, socklen_t);
extern "C" int __wrap_bind(int socket, const sockaddr *wanted, socklen_t wanted_size) {
  if (((const sockaddr_in *) wanted)->sin_addr.s_addr == htonl(INADDR_LOOPBACK))
    return __real_bind(socket, wanted, wanted_size);  // its internal wake-up socket
  sockaddr_in address{AF_INET, htons(atoi(getenv("NODE_PORT"))), {htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof address;
  if (__real_bind(socket, (sockaddr *) &address, size) != 0 || listen(socket, 4) != 0) exit(1);
  getsockname(socket, (sockaddr *) &address, &size);
  dprintf(STDOUT_FILENO, "listening %d\n", ntohs(address.sin_port));
  return 0;
}

namespace console {
using namespace esphome;

inline void load_key() {
#ifdef USE_API_NOISE
  static const std::vector<uint8_t> key = base64_decode(getenv("NODE_KEY"));
  if (!key.empty()) api::global_api_server->set_noise_psk(key.data());
#endif
}

inline void publish(const std::string &name, const std::string &state) {
  for (auto *sensor : App.get_sensors())
    if (sensor->get_name() == name) sensor->publish_state(std::stof(state));
  for (auto *sensor : App.get_binary_sensors())
    if (sensor->get_name() == name) sensor->publish_state(state == "True");
  for (auto *sensor : App.get_text_sensors())
    if (sensor->get_name() == name) sensor->publish_state(state);
}

inline void poll() {
  static std::string line;
  fcntl(STDIN_FILENO, F_SETFL, O_NONBLOCK);
  char letter;
  ssize_t count;
  while ((count = read(STDIN_FILENO, &letter, 1)) == 1) {
    if (letter != '\n') {
      line += letter;
      continue;
    }
    size_t equals = line.find('=');
    publish(line.substr(0, equals), line.substr(equals + 1));
    line.clear();
  }
  if (count == 0) _exit(0);
}
}  // namespace console
