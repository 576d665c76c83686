// The two libsodium functions that ESPHome calls, over OpenSSL.
#pragma once
#include <cstddef>
#include <cstdint>

void sodium_memzero(void *memory, size_t size);
int crypto_scalarmult_curve25519_base(uint8_t *public_key, const uint8_t *private_key);
