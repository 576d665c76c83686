# Makes a configuration build and run on this computer, offline, under the control of console.h.
esphome:
  includes:
    - console.h
    - noise_over_openssl
  platformio_options:
    lib_ignore: [noise-c, libsodium]
  build_flags:
    - -Isrc/noise_over_openssl
    - -lcrypto
    - -Wl,--wrap=bind
    - -O0
  on_boot:
    - priority: 1000
      then:
        - lambda: console::load_key();

host:

mdns:
  disabled: true

api:
  reboot_timeout: 0s
  batch_delay: 0ms
  encryption: {}

interval:
  - interval: 20ms
    then:
      - lambda: console::poll();
