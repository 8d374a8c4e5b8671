// The bridge from JavaScript to MPI. Calls start an operation on a Float64Array, and `test` says when all have ended.
// It is compiled after the native backend's addon.h. An error inside MPI ends the job, which is MPI's default.
#include <mpi.h>
#include <stdlib.h>

static MPI_Comm world;
static MPI_Request *requests;
static int pending, room;

static MPI_Request *next_request(void) {
  if (pending == room) requests = realloc(requests, (size_t)(room = 2 * room + 16) * sizeof *requests);
  if (!requests) MPI_Abort(world, 1);
  return &requests[pending++];
}

// The arguments (values, number) that most calls take.
typedef struct {
  void *values;
  int count, number;
} Message;

static Message read_message(Env env, Call call) {
  Value arguments[2];
  void *values = NULL;
  size_t count = 0;
  read_arguments(env, call, 2, arguments);
  napi_get_typedarray_info(env, arguments[0], NULL, &count, &values, NULL, NULL);
  return (Message){values, (int)count, (int)to_double(env, arguments[1])};
}

// start(facts): joins the job, and writes this rank, the number of ranks, and the number of those on this machine.
static Value start(Env env, Call call) {
  double *facts = read_message(env, call).values;
  int provided, rank, size, neighbours;
  MPI_Comm machine;
  MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
  MPI_Comm_dup(MPI_COMM_WORLD, &world);
  MPI_Comm_rank(world, &rank);
  MPI_Comm_size(world, &size);
  MPI_Comm_split_type(world, MPI_COMM_TYPE_SHARED, rank, MPI_INFO_NULL, &machine);
  MPI_Comm_size(machine, &neighbours);
  MPI_Comm_free(&machine);
  facts[0] = rank, facts[1] = size, facts[2] = neighbours;
  return NULL;
}

// send(values, rank) and receive(values, rank). Messages between two ranks keep their order, so they need no tags.
static Value send_to(Env env, Call call) {
  Message message = read_message(env, call);
  MPI_Isend(message.values, message.count, MPI_DOUBLE, message.number, 0, world, next_request());
  return NULL;
}

static Value receive_from(Env env, Call call) {
  Message message = read_message(env, call);
  MPI_Irecv(message.values, message.count, MPI_DOUBLE, message.number, 0, world, next_request());
  return NULL;
}

// reduce(values, how): replaces the values by their sums (0), minima (1) or maxima (2) over the ranks.
static Value reduce(Env env, Call call) {
  Message message = read_message(env, call);
  MPI_Op how = message.number == 0 ? MPI_SUM : message.number == 1 ? MPI_MIN : MPI_MAX;
  MPI_Iallreduce(MPI_IN_PLACE, message.values, message.count, MPI_DOUBLE, how, world, next_request());
  return NULL;
}

// transpose(values): the first half has a number for each rank, and the second gets one from each.
static Value transpose(Env env, Call call) {
  Message message = read_message(env, call);
  double *values = message.values;
  MPI_Ialltoall(values, 1, MPI_DOUBLE, values + message.count / 2, 1, MPI_DOUBLE, world, next_request());
  return NULL;
}

// test(): moves messages on, and gives 1 once every operation so far has ended.
static Value test(Env env, Call call) {
  int done = 0;
  (void)call;
  MPI_Testall(pending, requests, &done, MPI_STATUSES_IGNORE);
  if (done) pending = 0;
  return from_double(env, done != 0);
}

static Value finalize(Env env, Call call) {
  (void)env, (void)call;
  MPI_Finalize();
  return NULL;
}

static Value abort_all(Env env, Call call) {
  (void)env, (void)call;
  MPI_Abort(world, 1);
  return NULL;
}

Value napi_register_module_v1(Env env, Value exports) {
  const Export list[] = {{"start", start},       {"send", send_to},        {"receive", receive_from},
                         {"reduce", reduce},     {"transpose", transpose}, {"test", test},
                         {"finalize", finalize}, {"abort", abort_all},     {0}};
  return export_all(env, exports, list);
}
