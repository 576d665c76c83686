// The responder of Noise_NNpsk0_25519_ChaChaPoly_SHA256 (noiseprotocol.org), for tests only.
// ESPHome downloads noise-c and libsodium while it compiles; this lets it build offline instead.
#include <noise/protocol.h>
#include <openssl/evp.h>
#include <openssl/hmac.h>
#include <openssl/rand.h>
#include <openssl/sha.h>
#include <sodium.h>

#include <array>
#include <cstring>
#include <string>

constexpr size_t KEY_SIZE = 32, MAC_SIZE = 16;
using Key = std::array<uint8_t, KEY_SIZE>;

struct NoiseCipherState {
  Key key;
  uint64_t nonce;

  // Encrypts or decrypts in place; the MAC follows the `size` bytes of text.
  bool apply(bool encrypt, uint8_t *text, int size, const Key *associated = nullptr) {
    uint8_t iv[12] = {};
    for (int byte = 0; byte < 8; byte++) iv[4 + byte] = nonce >> (8 * byte);
    nonce++;
    int written;
    EVP_CIPHER_CTX *cipher = EVP_CIPHER_CTX_new();
    EVP_CipherInit_ex(cipher, EVP_chacha20_poly1305(), nullptr, key.data(), iv, encrypt);
    if (associated) EVP_CipherUpdate(cipher, nullptr, &written, associated->data(), KEY_SIZE);
    EVP_CipherUpdate(cipher, text, &written, text, size);
    if (!encrypt) EVP_CIPHER_CTX_ctrl(cipher, EVP_CTRL_AEAD_SET_TAG, MAC_SIZE, text + size);
    bool sound = EVP_CipherFinal_ex(cipher, text + size, &written) == 1;
    if (encrypt) EVP_CIPHER_CTX_ctrl(cipher, EVP_CTRL_AEAD_GET_TAG, MAC_SIZE, text + size);
    EVP_CIPHER_CTX_free(cipher);
    return sound;
  }
};

struct NoiseHandshakeState_s {
  Key chain, hash, psk, private_key, remote_key;
  NoiseCipherState cipher;
  int action = NOISE_ACTION_READ_MESSAGE;

  std::array<Key, 3> hkdf(const uint8_t *input, size_t size) const {
    Key secret;
    HMAC(EVP_sha256(), chain.data(), KEY_SIZE, input, size, secret.data(), nullptr);
    std::array<Key, 3> output;
    std::string block;
    for (char round = 0; round < 3; round++) {
      block.push_back(round + 1);
      HMAC(EVP_sha256(), secret.data(), KEY_SIZE, (const uint8_t *) block.data(), block.size(),
           output[round].data(), nullptr);
      block.assign(output[round].begin(), output[round].end());
    }
    return output;
  }

  void mix_hash(const uint8_t *data, size_t size) {
    std::string joined(hash.begin(), hash.end());
    joined.append(data, data + size);
    SHA256((const uint8_t *) joined.data(), joined.size(), hash.data());
  }

  void mix_key(const uint8_t *input) {
    auto output = hkdf(input, KEY_SIZE);
    chain = output[0];
    cipher = {output[1], 0};
  }
};

static EVP_PKEY *load_private(const uint8_t *key) {
  return EVP_PKEY_new_raw_private_key(EVP_PKEY_X25519, nullptr, key, KEY_SIZE);
}

static Key agree(const Key &private_key, const Key &remote_key) {
  Key secret{};
  size_t size = KEY_SIZE;
  EVP_PKEY *own = load_private(private_key.data());
  EVP_PKEY *peer = EVP_PKEY_new_raw_public_key(EVP_PKEY_X25519, nullptr, remote_key.data(), size);
  EVP_PKEY_CTX *exchange = EVP_PKEY_CTX_new(own, nullptr);
  EVP_PKEY_derive_init(exchange);
  EVP_PKEY_derive_set_peer(exchange, peer);
  EVP_PKEY_derive(exchange, secret.data(), &size);
  EVP_PKEY_CTX_free(exchange);
  EVP_PKEY_free(peer);
  EVP_PKEY_free(own);
  return secret;
}

void sodium_memzero(void *memory, size_t size) { OPENSSL_cleanse(memory, size); }

int crypto_scalarmult_curve25519_base(uint8_t *public_key, const uint8_t *private_key) {
  size_t size = KEY_SIZE;
  EVP_PKEY *pair = load_private(private_key);
  bool done = EVP_PKEY_get_raw_public_key(pair, public_key, &size) == 1;
  EVP_PKEY_free(pair);
  return done ? 0 : -1;
}

int noise_cipherstate_decrypt(NoiseCipherState *state, NoiseBuffer *buffer) {
  if (buffer->size < MAC_SIZE) return NOISE_ERROR_INVALID_LENGTH;
  buffer->size -= MAC_SIZE;
  return state->apply(false, buffer->data, buffer->size) ? 0 : NOISE_ERROR_MAC_FAILURE;
}

int noise_cipherstate_encrypt(NoiseCipherState *state, NoiseBuffer *buffer) {
  if (buffer->size + MAC_SIZE > buffer->max_size) return NOISE_ERROR_INVALID_LENGTH;
  state->apply(true, buffer->data, buffer->size);
  buffer->size += MAC_SIZE;
  return 0;
}

int noise_cipherstate_free(NoiseCipherState *state) {
  delete state;
  return 0;
}

size_t noise_cipherstate_get_mac_length(const NoiseCipherState *) { return MAC_SIZE; }

int noise_handshakestate_new_by_id(NoiseHandshakeState **made, const NoiseProtocolId *, int) {
  static const uint8_t NAME[] = "Noise_NNpsk0_25519_ChaChaPoly_SHA256";
  auto *state = *made = new NoiseHandshakeState;
  SHA256(NAME, sizeof NAME - 1, state->hash.data());
  state->chain = state->hash;
  return RAND_bytes(state->private_key.data(), KEY_SIZE) == 1 ? 0 : NOISE_ERROR_SYSTEM;
}

int noise_handshakestate_set_pre_shared_key(NoiseHandshakeState *state, const uint8_t *key, size_t) {
  memcpy(state->psk.data(), key, KEY_SIZE);
  return 0;
}

int noise_handshakestate_set_prologue(NoiseHandshakeState *state, const uint8_t *data, size_t size) {
  state->mix_hash(data, size);
  return 0;
}

int noise_handshakestate_set_local_ephemeral(NoiseHandshakeState *state, const uint8_t *private_key,
                                             size_t, const uint8_t *, size_t) {
  memcpy(state->private_key.data(), private_key, KEY_SIZE);
  return 0;
}

// The "psk" token that opens the first message.
int noise_handshakestate_start(NoiseHandshakeState *state) {
  auto output = state->hkdf(state->psk.data(), KEY_SIZE);
  state->chain = output[0];
  state->mix_hash(output[1].data(), KEY_SIZE);
  return 0;
}

int noise_handshakestate_get_action(const NoiseHandshakeState *state) { return state->action; }

// "-> e", with an empty payload.
int noise_handshakestate_read_message(NoiseHandshakeState *state, NoiseBuffer *message, NoiseBuffer *) {
  if (message->size != KEY_SIZE + MAC_SIZE) return NOISE_ERROR_INVALID_LENGTH;
  uint8_t *mac = message->data + KEY_SIZE;
  memcpy(state->remote_key.data(), message->data, KEY_SIZE);
  state->mix_hash(message->data, KEY_SIZE);
  state->mix_key(message->data);
  if (!state->cipher.apply(false, mac, 0, &state->hash)) return NOISE_ERROR_MAC_FAILURE;
  state->mix_hash(mac, MAC_SIZE);
  state->action = NOISE_ACTION_WRITE_MESSAGE;
  return 0;
}

// "<- e, ee", with an empty payload.
int noise_handshakestate_write_message(NoiseHandshakeState *state, NoiseBuffer *message, NoiseBuffer *) {
  message->size = KEY_SIZE + MAC_SIZE;
  if (message->size > message->max_size) return NOISE_ERROR_INVALID_LENGTH;
  crypto_scalarmult_curve25519_base(message->data, state->private_key.data());
  state->mix_hash(message->data, KEY_SIZE);
  state->mix_key(message->data);
  state->mix_key(agree(state->private_key, state->remote_key).data());
  state->cipher.apply(true, message->data + KEY_SIZE, 0, &state->hash);
  state->action = NOISE_ACTION_SPLIT;
  return 0;
}

int noise_handshakestate_split(NoiseHandshakeState *state, NoiseCipherState **send,
                               NoiseCipherState **receive) {
  auto output = state->hkdf((const uint8_t *) "", 0);
  *receive = new NoiseCipherState{output[0], 0};
  *send = new NoiseCipherState{output[1], 0};
  return 0;
}

int noise_handshakestate_free(NoiseHandshakeState *state) {
  delete state;
  return 0;
}
