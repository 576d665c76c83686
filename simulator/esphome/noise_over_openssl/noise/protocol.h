// The part of noise-c's interface that ESPHome calls. See ../responder.cpp.
#pragma once
#include <cstddef>
#include <cstdint>

enum {
  NOISE_ERROR_NONE,
  NOISE_ERROR_INVALID_FORMAT, NOISE_ERROR_INVALID_LENGTH, NOISE_ERROR_INVALID_NONCE,
  NOISE_ERROR_INVALID_PARAM, NOISE_ERROR_INVALID_PRIVATE_KEY, NOISE_ERROR_INVALID_PUBLIC_KEY,
  NOISE_ERROR_INVALID_SIGNATURE, NOISE_ERROR_INVALID_STATE, NOISE_ERROR_LOCAL_KEY_REQUIRED,
  NOISE_ERROR_MAC_FAILURE, NOISE_ERROR_NOT_APPLICABLE, NOISE_ERROR_NO_MEMORY,
  NOISE_ERROR_PSK_REQUIRED, NOISE_ERROR_REMOTE_KEY_REQUIRED, NOISE_ERROR_SYSTEM,
  NOISE_ERROR_UNKNOWN_ID, NOISE_ERROR_UNKNOWN_NAME,
};
enum { NOISE_ACTION_READ_MESSAGE, NOISE_ACTION_WRITE_MESSAGE, NOISE_ACTION_SPLIT };
enum {
  NOISE_CIPHER_CHACHAPOLY, NOISE_DH_CURVE25519, NOISE_DH_NONE, NOISE_HASH_SHA256,
  NOISE_MODIFIER_PSK0, NOISE_PATTERN_NN, NOISE_PREFIX_STANDARD, NOISE_ROLE_RESPONDER,
};

struct NoiseProtocolId {
  int prefix_id, pattern_id, modifier_ids[1], dh_id, cipher_id, hash_id, hybrid_id, reserved[1];
};
struct NoiseBuffer {
  uint8_t *data;
  size_t size, max_size;
};
struct NoiseCipherState;
using NoiseHandshakeState = struct NoiseHandshakeState_s;

inline void noise_buffer_init(NoiseBuffer &buffer) { buffer = {}; }
inline void noise_buffer_set_inout(NoiseBuffer &buffer, uint8_t *data, size_t size, size_t room) {
  buffer = {data, size, room};
}
inline void noise_buffer_set_input(NoiseBuffer &buffer, uint8_t *data, size_t size) {
  buffer = {data, size, size};
}
inline void noise_buffer_set_output(NoiseBuffer &buffer, uint8_t *data, size_t room) {
  buffer = {data, 0, room};
}

int noise_cipherstate_decrypt(NoiseCipherState *, NoiseBuffer *);
int noise_cipherstate_encrypt(NoiseCipherState *, NoiseBuffer *);
int noise_cipherstate_free(NoiseCipherState *);
size_t noise_cipherstate_get_mac_length(const NoiseCipherState *);

int noise_handshakestate_new_by_id(NoiseHandshakeState **, const NoiseProtocolId *, int role);
int noise_handshakestate_set_pre_shared_key(NoiseHandshakeState *, const uint8_t *, size_t);
int noise_handshakestate_set_prologue(NoiseHandshakeState *, const uint8_t *, size_t);
int noise_handshakestate_set_local_ephemeral(NoiseHandshakeState *, const uint8_t *private_key,
                                             size_t, const uint8_t *public_key, size_t);
int noise_handshakestate_start(NoiseHandshakeState *);
int noise_handshakestate_get_action(const NoiseHandshakeState *);
int noise_handshakestate_read_message(NoiseHandshakeState *, NoiseBuffer *, NoiseBuffer *payload);
int noise_handshakestate_write_message(NoiseHandshakeState *, NoiseBuffer *, NoiseBuffer *payload);
int noise_handshakestate_split(NoiseHandshakeState *, NoiseCipherState **send,
                               NoiseCipherState **receive);
int noise_handshakestate_free(NoiseHandshakeState *);
