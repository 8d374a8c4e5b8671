// What every addon of Farfield starts with. Numbers of all kinds travel as doubles, which hold them exactly.
#define _DEFAULT_SOURCE
#define _DARWIN_C_SOURCE
#include <stddef.h>
#include <stdint.h>

// Node-API's binary interface is stable, so declaring these few functions spares the need for Node's headers.
typedef void *Env, *Value, *Call;
typedef Value (*Callback)(Env, Call);
int napi_get_cb_info(Env, Call, size_t *count, Value *arguments, Value *receiver, void **data);
int napi_get_value_double(Env, Value, double *result);
int napi_get_value_string_utf8(Env, Value, char *text, size_t capacity, size_t *length);
int napi_get_arraybuffer_info(Env, Value, void **data, size_t *bytes);
int napi_get_typedarray_info(Env, Value, int *type, size_t *length, void **data, Value *buffer, size_t *offset);
int napi_create_double(Env, double, Value *result);
int napi_create_function(Env, const char *name, size_t length, Callback, void *data, Value *result);
int napi_set_named_property(Env, Value object, const char *name, Value);
int napi_throw_error(Env, const char *code, const char *message);

static void read_arguments(Env env, Call call, size_t count, Value *arguments) {
  napi_get_cb_info(env, call, &count, arguments, NULL, NULL);
}

static double to_double(Env env, Value value) {
  double number = 0;
  napi_get_value_double(env, value, &number);
  return number;
}

static Value from_double(Env env, double number) {
  Value value = NULL;
  napi_create_double(env, number, &value);
  return value;
}

typedef struct {
  const char *name;
  Callback callback;
} Export;

// Puts functions on the addon's exports. The last entry of the list has no name.
static Value export_all(Env env, Value exports, const Export *list) {
  for (; list->name; list++) {
    Value function = NULL;
    napi_create_function(env, list->name, SIZE_MAX, list->callback, NULL, &function);
    napi_set_named_property(env, exports, list->name, function);
  }
  return exports;
}
