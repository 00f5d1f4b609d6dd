/* Times Arb, MPFR and GMP. It answers the same commands as the timer in benches/src/timer.rs:
 *
 *     peers ENGINE RUNS THREADS digits PLACES INTEGER_DIGITS WORD...    a problem in postfix
 *     peers ENGINE RUNS THREADS product LIMBS
 *     peers ENGINE RUNS THREADS logistic PLACES STEPS
 *     peers ENGINE RUNS THREADS integral PLACES
 *
 * and prints the least time in seconds, a hash of the digits, and the peak memory in kB.
 * For a problem, the peers are told the size of the result, so they need only one pass. */

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>

#include <gmp.h>
#include <mpfr.h>

#include <flint/acb.h>
#include <flint/acb_calc.h>
#include <flint/arb.h>
#include <flint/fmpz.h>

#if !FLINT_HAVE_FFT_SMALL
#error "FLINT was built without its vectorised FFT; it needs AVX2 or NEON"
#endif

enum { DEPTH = 8, LENGTH = 64 };

static const struct {
    const char *name;
    void (*arb)(arb_t, const arb_t, slong);
    int (*mpfr)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
} FUNCTIONS[] = {
    {"sqrt", arb_sqrt, mpfr_sqrt}, {"exp", arb_exp, mpfr_exp},       {"ln", arb_log, mpfr_log},
    {"sin", arb_sin, mpfr_sin},    {"cos", arb_cos, mpfr_cos},       {"tan", arb_tan, mpfr_tan},
    {"asin", arb_asin, mpfr_asin}, {"atan", arb_atan, mpfr_atan},    {"cosh", arb_cosh, mpfr_cosh},
    {"tanh", arb_tanh, mpfr_tanh}, {"asinh", arb_asinh, mpfr_asinh}, {"atanh", arb_atanh, mpfr_atanh},
};

/* 'n' pushes a number, 'f' applies a function, 'p' and 'e' push constants; the rest are operators. */
static struct { char kind; long value; } program[LENGTH];
static int length;
static long places, prec, steps;
static mpz_t left, right, product;

static void read_word(const char *word) {
    program[length].kind = word[0];
    if (word[0] >= '0' && word[0] <= '9') {
        program[length].kind = 'n';
        program[length].value = atol(word);
    }
    for (size_t i = 0; i < sizeof FUNCTIONS / sizeof *FUNCTIONS; i++) {
        if (!strcmp(word, FUNCTIONS[i].name)) {
            program[length].kind = 'f';
            program[length].value = i;
        }
    }
    length++;
}

/* The digits of x * 10^places rounded to an integer, or NULL if the ball does not settle them. */
static char *arb_digits(arb_t x) {
    arb_t scale;
    fmpz_t nearest;
    arb_init(scale);
    fmpz_init(nearest);
    arb_ui_pow_ui(scale, 10, places, prec);
    arb_mul(x, x, scale, prec);
    arb_set_d(scale, 0.5);
    arb_add(x, x, scale, prec);
    arb_floor(x, x, prec);
    char *digits = arb_get_unique_fmpz(nearest, x) ? fmpz_get_str(NULL, 10, nearest) : NULL;
    arb_clear(scale);
    fmpz_clear(nearest);
    return digits;
}

static char *arb_problem(void) {
    arb_struct stack[DEPTH];
    arb_ptr top = stack - 1;
    for (int i = 0; i < length; i++) {
        long value = program[i].value;
        switch (program[i].kind) {
        case 'n': arb_init(++top); arb_set_si(top, value); continue;
        case 'p': arb_init(++top); arb_const_pi(top, prec); continue;
        case 'e': arb_init(++top); arb_const_e(top, prec); continue;
        case 'f': FUNCTIONS[value].arb(top, top, prec); continue;
        case '+': arb_add(top - 1, top - 1, top, prec); break;
        case '*': arb_mul(top - 1, top - 1, top, prec); break;
        case '/': arb_div(top - 1, top - 1, top, prec); break;
        case '^': arb_pow(top - 1, top - 1, top, prec); break;
        }
        arb_clear(top--);
    }
    char *digits = arb_digits(top);
    arb_clear(top);
    return digits;
}

static char *mpfr_problem(void) {
    __mpfr_struct stack[DEPTH];
    mpfr_ptr top = stack - 1;
    for (int i = 0; i < length; i++) {
        long value = program[i].value;
        switch (program[i].kind) {
        case 'n': mpfr_init2(++top, prec); mpfr_set_si(top, value, MPFR_RNDN); continue;
        case 'p': mpfr_init2(++top, prec); mpfr_const_pi(top, MPFR_RNDN); continue;
        case 'e': mpfr_init2(++top, prec); mpfr_set_si(top, 1, MPFR_RNDN); mpfr_exp(top, top, MPFR_RNDN); continue;
        case 'f': FUNCTIONS[value].mpfr(top, top, MPFR_RNDN); continue;
        case '+': mpfr_add(top - 1, top - 1, top, MPFR_RNDN); break;
        case '*': mpfr_mul(top - 1, top - 1, top, MPFR_RNDN); break;
        case '/': mpfr_div(top - 1, top - 1, top, MPFR_RNDN); break;
        case '^': mpfr_pow(top - 1, top - 1, top, MPFR_RNDN); break;
        }
        mpfr_clear(top--);
    }
    mpz_t integer;
    mpz_init(integer);
    mpz_ui_pow_ui(integer, 10, places);
    mpfr_mul_z(top, top, integer, MPFR_RNDN);
    mpfr_get_z(integer, top, MPFR_RNDN);
    char *digits = mpz_get_str(NULL, 10, integer);
    mpz_clear(integer);
    mpfr_clear(top);
    return digits;
}

/* The logistic map with r = 15/4 from 1/2, doubling the precision until the digits are settled. */
static char *arb_logistic(void) {
    arb_t x, y;
    arb_init(x);
    arb_init(y);
    char *digits = NULL;
    for (prec = 256; !digits; prec *= 2) {
        arb_set_d(x, 0.5);
        for (long step = 0; step < steps && arb_is_finite(x) && mag_cmp_2exp_si(arb_radref(x), 0) < 0; step++) {
            arb_sub_ui(y, x, 1, prec);
            arb_mul(x, x, y, prec);
            arb_mul_si(x, x, -15, prec);
            arb_mul_2exp_si(x, x, -2);
        }
        digits = arb_digits(x);
    }
    arb_clear(x);
    arb_clear(y);
    return digits;
}

static int triple_sine(acb_ptr out, const acb_t x, void *unused, slong order, slong bits) {
    (void)unused, (void)order;
    acb_sin(out, x, bits);
    acb_sin(out, out, bits);
    acb_sin(out, out, bits);
    return 0;
}

static char *arb_integral(void) {
    acb_ptr z = _acb_vec_init(3);
    mag_t tolerance;
    mag_init(tolerance);
    mag_set_ui_2exp_si(tolerance, 1, -prec);
    acb_one(z + 2);
    acb_calc_integrate(z, triple_sine, NULL, z + 1, z + 2, prec, tolerance, NULL, prec);
    char *digits = arb_digits(acb_realref(z));
    _acb_vec_clear(z, 3);
    return digits;
}

static char *gmp_product(void) {
    mpz_mul(product, left, right);
    return NULL;
}

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + 1e-9 * t.tv_nsec;
}

/* FNV-1a over the digits, leading zeros aside. */
static uint64_t hash(const char *digits) {
    uint64_t h = 0xcbf29ce484222325;
    for (digits += strspn(digits, "-0"); *digits; digits++)
        h = (h ^ *digits) * 0x100000001b3;
    return h;
}

int main(int count, char **words) {
    if (count < 6 || count > LENGTH)
        return 2;
    long runs = atol(words[2]);
    flint_set_num_threads(atoi(words[3]));
    places = atol(words[5]);
    prec = places * 3.321929 + 64;

    char *(*job)(void) = arb_integral;
    if (!strcmp(words[4], "digits")) {
        job = strcmp(words[1], "arb") ? mpfr_problem : arb_problem;
        prec += atol(words[6]) * 3.321929;
        for (int i = 7; i < count; i++)
            read_word(words[i]);
    } else if (!strcmp(words[4], "logistic")) {
        job = arb_logistic;
        steps = atol(words[6]);
    } else if (!strcmp(words[4], "product")) {
        gmp_randstate_t state;
        gmp_randinit_default(state);
        mpz_inits(left, right, product, NULL);
        mpz_urandomb(left, state, 64 * places);
        mpz_urandomb(right, state, 64 * places);
        job = gmp_product;
    }

    /* After the first run, quick jobs go in batches of about a millisecond, for at least 50 ms. */
    double best = 1e300, began = now();
    char *digits = NULL;
    for (long run = 0, batch = 1; run < runs || (runs > 1 && now() - began < 0.05); run++) {
        double start = now();
        for (long i = 0; i < batch; i++) {
            free(digits);
            digits = job();
        }
        double each = (now() - start) / batch;
        best = each < best ? each : best;
        batch = 1 + 1e-3 / best;
    }
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    printf("%.9g %llu %ld\n", best, (unsigned long long)hash(digits ? digits : ""), usage.ru_maxrss);
    return 0;
}
