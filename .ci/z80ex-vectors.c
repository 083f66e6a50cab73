/* Runs seeded random programs on libz80ex, with interrupts at random moments, and prints each as a
 * test for src/cpu/tests/vectors.rs. Usage: z80ex-vectors COUNT
 *
 * A byte of memory is made up when it is first read, so a program goes on wherever it jumps to.
 * `lines` lists the changes of INT and NMI, each with its T-state. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <z80ex/z80ex.h>

enum { MEMORY = 0x10000, MOST_STEPS = 60, UNKNOWN = -1 };

/* A length, and then that many bytes. */
typedef uint8_t Code[4];

/* Instructions that matter to interrupts, which would seldom come by chance. */
static const Code FAVOURED[] = {
    {1, 0xFB},       {1, 0xFB},       {1, 0xFB},       /* EI */
    {2, 0xDD, 0xFB}, {1, 0xF3},       {1, 0x76},       /* EI with a prefix, DI, HALT */
    {2, 0xED, 0x4D}, {2, 0xED, 0x45},                  /* RETI, RETN */
    {2, 0xED, 0x46}, {2, 0xED, 0x56}, {2, 0xED, 0x5E}, /* IM 0, 1 and 2 */
    {2, 0xED, 0x57}, {2, 0xED, 0x5F}, {2, 0xDD, 0xFD}, /* LD A,I; LD A,R; two prefixes */
    {3, 0xCB, 0x46, 0xF5},                             /* BIT 0,(HL) and PUSH AF, to show WZ */
};

/* What devices put on the bus: RST 38h, RST 10h, RST 0, NOP, CALL nn and JP nn. */
static const Code SUPPLIED[] = {
    {1, 0xFF}, {1, 0xD7}, {1, 0xC7}, {1, 0x00}, {3, 0xCD, 0x34, 0x92}, {3, 0xC3, 0xFE, 0x28},
};

#define ANY(array) array[below(sizeof array / sizeof *array)]
#define APPEND(text, ...) sprintf(text + strlen(text), __VA_ARGS__)

static uint64_t random_state;
static int initial[MEMORY], memory[MEMORY];
/* What is on the bus while INT is active, and how much of it the CPU has read. */
static const uint8_t *supplied;
static int supplied_count;
static uint8_t port_value;
/* The items of two JSON lists. */
static char ports[MOST_STEPS * 20], lines[MOST_STEPS * 50];

static unsigned below(unsigned limit) {
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return (unsigned)(random_state >> 33) % limit;
}

static void provide(uint16_t address, int byte) {
    if (memory[address] == UNKNOWN) memory[address] = initial[address] = byte;
}

static uint8_t peek(uint16_t address) {
    provide(address, below(256));
    return memory[address];
}

static void note_port(uint16_t port, uint8_t value, char way) {
    APPEND(ports, "%s[%d,%d,\"%c\"]", *ports ? "," : "", port, value, way);
}

static void note_lines(int time, bool nmi) {
    APPEND(lines, "%s{\"at\":%d,\"nmi\":%d,\"int\":[", *lines ? "," : "", time, nmi);
    for (int at = 1; supplied && at <= supplied[0]; at++)
        APPEND(lines, "%s%d", at > 1 ? "," : "", supplied[at]);
    APPEND(lines, "]}");
}

static uint8_t on_read(Z80EX_CONTEXT *cpu, uint16_t address, int m1, void *data) {
    return peek(address);
}

static void on_write(Z80EX_CONTEXT *cpu, uint16_t address, uint8_t value, void *data) {
    memory[address] = value;
}

static uint8_t on_input(Z80EX_CONTEXT *cpu, uint16_t port, void *data) {
    note_port(port, port_value, 'r');
    return port_value;
}

static void on_output(Z80EX_CONTEXT *cpu, uint16_t port, uint8_t value, void *data) {
    note_port(port, value, 'w');
}

static uint8_t on_acknowledge(Z80EX_CONTEXT *cpu, void *data) {
    return supplied[++supplied_count];
}

/* libz80ex lacks Q, and the flags of a block instruction that repeats. */
static bool is_known_wrong(uint16_t pc) {
    while (peek(pc) == 0xDD || peek(pc) == 0xFD) pc++;
    if (peek(pc) == 0xED) return (peek(pc + 1) & 0xF4) == 0xB0;
    return peek(pc) == 0x37 || peek(pc) == 0x3F;
}

/* Returns the T-states of the next instruction, or 0 if the program must end before it. */
static int execute(Z80EX_CONTEXT *cpu) {
    uint16_t pc = z80ex_get_reg(cpu, regPC);
    if (memory[pc] == UNKNOWN && below(2)) {
        const uint8_t *code = ANY(FAVOURED);
        for (int at = 0; at < code[0]; at++) provide(pc + at, code[at + 1]);
    }
    if (is_known_wrong(pc)) return 0;
    int tstates = z80ex_step(cpu);
    while (z80ex_last_op_type(cpu)) tstates += z80ex_step(cpu);
    return tstates;
}

static void print_registers(Z80EX_CONTEXT *cpu) {
    static const char *const NAMES[] = {"af_", "bc_", "de_", "hl_", "ix", "iy"};
    for (int pair = 0; pair < 4; pair++) {
        int value = z80ex_get_reg(cpu, regAF + pair);
        printf("\"%c\":%d,\"%c\":%d,", "abdh"[pair], value >> 8, "fcel"[pair], value & 0xFF);
    }
    for (int at = 0; at < 6; at++) printf("\"%s\":%d,", NAMES[at], z80ex_get_reg(cpu, regAF_ + at));
    /* libz80ex keeps PC on a HALT until an interrupt comes. */
    int halted = z80ex_doing_halt(cpu), pc = (z80ex_get_reg(cpu, regPC) + halted) & 0xFFFF;
    int r = (z80ex_get_reg(cpu, regR) & 0x7F) | (z80ex_get_reg(cpu, regR7) & 0x80);
    printf("\"pc\":%d,\"halted\":%d,\"r\":%d,", pc, halted, r);
    printf("\"sp\":%d,\"i\":%d,", z80ex_get_reg(cpu, regSP), z80ex_get_reg(cpu, regI));
    printf("\"iff1\":%d,\"iff2\":%d,", z80ex_get_reg(cpu, regIFF1), z80ex_get_reg(cpu, regIFF2));
    printf("\"im\":%d", z80ex_get_reg(cpu, regIM));
}

/* Prints the bytes that differ from those of `base`, if there is one. */
static void print_memory(const int *bytes, const int *base) {
    const char *comma = "";
    printf(",\"ram\":[");
    for (int address = 0; address < MEMORY; address++) {
        if (bytes[address] == (base ? base[address] : UNKNOWN)) continue;
        printf("%s[%d,%d]", comma, address, bytes[address]);
        comma = ",";
    }
    printf("]");
}

/* Runs a program, and returns its T-states. */
static int run(Z80EX_CONTEXT *cpu) {
    int now = 0, last = 1;
    supplied = NULL;
    for (int step = 0; step < MOST_STEPS && last > 0; step++, now += last) {
        /* libz80ex holds NMI back after EI, which a Z80 does not. */
        bool nmi = below(24) == 0 && z80ex_nmi_possible(cpu), toggles = below(5) == 0;
        if (toggles) supplied = supplied ? NULL : ANY(SUPPLIED);
        /* The change comes at any moment of the instruction that has just ended. */
        if (nmi || toggles) note_lines(now - (int)below(last), nmi);
        supplied_count = 0;
        last = nmi ? z80ex_nmi(cpu) : supplied ? z80ex_int(cpu) : 0;
        if (last == 0) last = execute(cpu);
    }
    return now;
}

static void print_test(int seed) {
    Z80EX_CONTEXT *cpu = z80ex_create(on_read, NULL, on_write, NULL, on_input, NULL, on_output,
                                      NULL, on_acknowledge, NULL);
    /* A JP 0 at address 0 is the only way to give WZ a known value. */
    memory[0] = 0xC3;
    memory[1] = memory[2] = 0;
    z80ex_step(cpu);

    random_state = (uint64_t)seed * 0x9E3779B97F4A7C15u;
    for (int address = 0; address < MEMORY; address++) memory[address] = initial[address] = UNKNOWN;
    for (int pair = regAF; pair <= regSP; pair++) z80ex_set_reg(cpu, pair, below(MEMORY));
    for (int byte = regI; byte <= regR7; byte++) z80ex_set_reg(cpu, byte, below(256));
    z80ex_set_reg(cpu, regIM, below(3));
    z80ex_set_reg(cpu, regIFF1, below(2));
    z80ex_set_reg(cpu, regIFF2, below(2));
    port_value = below(256);
    *ports = *lines = '\0';

    printf("{\"name\":\"seed %d\",\"initial\":{\"wz\":0,\"q\":0,", seed);
    print_registers(cpu);
    int tstates = run(cpu);
    print_memory(initial, NULL);
    printf("},\"tstates\":%d,\"ports\":[%s],\"lines\":[%s],\"final\":{", tstates, ports, lines);
    print_registers(cpu);
    print_memory(memory, initial);
    printf("}}\n");
    z80ex_destroy(cpu);
}

int main(int argc, char **argv) {
    if (argc != 2) {
        fprintf(stderr, "usage: z80ex-vectors COUNT\n");
        return 2;
    }
    for (int seed = 0; seed < atoi(argv[1]); seed++) print_test(seed);
    return 0;
}
