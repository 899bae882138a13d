package org.relaylab.allocators.tuning;

/** The tunings of the searches for powers. */
public final class PowerTuning {
    // For PowerSolver

    /** Raised least rates settle within a few rounds, since the priced form's error changes slowly with the rate. */
    public static final int MOST_CORRECTIONS = 8;

    /** A least rate that is still missed after a correction is raised by more than it lacks, to end above it. */
    public static final double CORRECTION_OVERSHOOT = 1.5;

    /** Of what it lacks, no more than this share of the rate counts there. Far off, the next step comes closer anyway. */
    public static final double MOST_OVERSHOOT = 0.01;

    // For SeparablePowers

    /** The relays' searches are this much finer than the source's, so that their gaps leave it room to close its own. */
    public static final double FINER_RELAYS = 4;

    // For PriceBracket

    /** A guard only: bisection narrows any bracket of doubles to neighbours in 64 steps, and gets every third turn. */
    public static final int MOST_EVALUATIONS = 300;

    /** A rule that leaves more than this share of the gap hands over to the next rule. */
    public static final double GOOD_PROGRESS = 0.2;

    /** The largest factor of the first two steps. Most guesses come from a similar problem, and are nearer than this. */
    public static final double FIRST_REACH = 4;

    /** The reach is squared at each further step, to cross many decades quickly. This limit prevents an overflow. */
    public static final double MOST_REACH = 1e20;

    /** An extrapolated step is made this much longer, so that it crosses the budget and closes the bracket. */
    public static final double BRACKET_OVERSHOOT = 1.02;

    /** If so many extrapolations have not crossed the budget, demand is far from linear, and steps take their full reach. */
    public static final int MOST_EXTRAPOLATIONS = 6;

    // For CoupledPowers

    /** A finer tolerance is taken as this one. Newton's last steps are then already lost in the dual's rounding. */
    public static final double FINEST = 1e-7;

    /** Constraints are tightened by this share of the tolerance, so that a nearly exact answer keeps the true ones. */
    public static final double MARGIN = 0.1;

    /** Guards against a search that stalls. The powers keep the budgets and limits wherever it stops. */
    public static final int MOST_STEPS = 150;

    /** Each multiplier is one more direction to search, and adds to that guard. */
    public static final int MOST_STEPS_PER_MULTIPLIER = 10;

    /** After so many steps in a row that promise next to nothing, the search is going round in its rounding. */
    public static final int MOST_IDLE_STEPS = 20;

    /** Dinkelbach's method needs a few rounds near its answer, and about one more for each decade of spare budget. */
    public static final int MOST_ROUNDS = 40;

    /** From a start that overdraws a constraint by more than this factor, Newton's steps would only creep. */
    public static final double MOST_USAGE = 10;

    /** Each raise of such a price about halves the decades by which it is overdrawn, so a few are enough. */
    public static final int MOST_RAISES = 8;

    // For WaterLevels

    /** A rate may end this share above its target. */
    public static final double EXCESS = 1e-9;

    /** The nats by which the last bits of a weight change a path's rate. */
    public static final double WEIGHT_ROUNDING = 1e-15;

    /** A user who gets too little at this weight has no path that carries anything. */
    public static final double MOST_WEIGHT = 1e60;

    /** A rate that passes its target within this share of a weight has jumped. */
    public static final double JUMP_WIDTH = 1e-10;

    /** Enough to bisect any range of weights down to its last bit. */
    public static final int MOST_BISECTIONS = 100;

    // For LocalMaxima

    /** Powers this close to the dual, as a share of the score, gain too little from relaying on other paths. */
    public static final double NARROW_GAP = 5e-4;

    // For Balancing
    /** Each round at least halves the imbalance, unless a user's rate grows far more slowly than their powers. */
    public static final int BALANCING_ROUNDS = 16;

    // For Concentration

    /** At this share of the dual's prices, a path that was on for part of the time is fully on. */
    public static final double CHEAPER = 0.99;

    // For PowerClimb

    /** Limits the time on a flat ridge. The powers are feasible wherever the climb stops. */
    public static final int MOST_CLIMB_STEPS = 400;

    /** The step size grows slowly after a gain and shrinks fast after a loss, so that few steps are thrown away. */
    public static final double STEP_GROWTH = 1.5;

    /** The factor by which it shrinks. */
    public static final double STEP_SHRINKAGE = 3;

    // For BitLoading

    /** How many of the cheapest changes are combined in pairs. Each choice takes a few dozen nanoseconds. */
    public static final int PAIRED = 40;

    /** Fewer are combined in threes, since the choices grow with the cube. */
    public static final int TRIPLED = 16;

    /** Limits the power problems for one assignment. Few choices pass the proofs of the earlier failures and still fail. */
    public static final int MOST_FAILURES = 12;

    /** A score must rise by this share to count as better, so that rounding and ties cannot keep a search going. */
    public static final double LEAST_GAIN = 1e-7;

    // For UserFrontiers
    /** How many levels a transmission may move from where the dual's powers put it. */
    public static final int LEVEL_REACH = 3;

    /** How many points a user's frontier keeps: those that lose least at the dual's prices. */
    public static final int FRONTIER = 64;

    // For LevelPowers

    /** The tolerance of the least power. It is also about how much of a budget may be left unused for a level. */
    public static final double LEAST_POWER_TOLERANCE = 1e-6;

    /** Where power is free of charge, the search starts with the constraints worth this many times the power. */
    public static final double CONSTRAINTS_FIRST = 1e6;

    /** A pool that the dual left unpriced gets this share of the mean multiplier, so that its watts have a price. */
    public static final double LEAST_SHARE = 1e-6;

    // For EqualPower

    /** The share by which powers that were turned down may be higher than the least rates need. */
    public static final double TURN_DOWN_TOLERANCE = 1e-8;

    // For Starvation

    /** Each refusal takes a solve. After so many, the band or the power is used up, and weaker users are not tried. */
    public static final int MOST_REFUSALS = 3;

    // For LeastRate

    /** Under so many nats, a least rate puts a sharp bend into the dual, right beside its minimum. */
    public static final double SMALL_LEAST_RATE = 0.1;

    private PowerTuning() {}
}
