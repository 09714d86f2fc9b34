package kexchange.secondport;

import java.util.Arrays;
import java.util.List;

/** A mistake that can be switched on in one of the two subjects. There are five rounds of ten. */
public enum Bug {
    NONE(0, Subject.BOTH, "no mistake"),

    LOOPS_DROPPED(1, Subject.PORT, "an edge from a vertex to itself is skipped"),
    SPENDING_CLAMPED(1, Subject.PORT, "the amount spent is capped at the budget, so a removal frees too much"),
    NEIGHBOURS_CUT(1, Subject.PORT, "a vertex keeps only its first 48 neighbours"),
    PATHS_CUT(1, Subject.PORT, "an augmenting path may move at most 10 points"),
    TERMS_CUT(1, Subject.PORT, "only the first 16 terms of a sum are kept"),
    SIMILAR_MATROIDS_MERGED(
            1, Subject.PORT, "a matroid with the parts of an earlier one is dropped, whatever its limits"),
    SECOND_OFFER_STALE(1, Subject.PORT, "a client's second-best offer stays on record after its element has left"),
    REFRESHED_TAKEN_AT_ONCE(1, Subject.GREEDY, "a refreshed element is picked without going back on the heap"),
    HEAP_CUT(1, Subject.GREEDY, "the heap holds only the 200 best singletons"),
    REPEATED_ITEM_COUNTED(1, Subject.GREEDY, "an item that an element lists twice earns its weight twice"),

    INNERMOST_PART_ONLY(2, Subject.PORT, "a point counts only in the smallest part that holds it"),
    SQUARES_IN_DOUBLES(2, Subject.PORT, "the two sums of squares are compared as doubles"),
    MATROIDS_CUT(2, Subject.PORT, "only the first 8 matroids are kept"),
    OFFERS_CUT(2, Subject.PORT, "a client keeps only its 24 best offers"),
    REMOVED_IN_ONE_WORD(2, Subject.PORT, "the removed vertices are a 64-bit mask, so indices 64 apart are confused"),
    SLOT_LINKS_DIRECT(2, Subject.PORT, "points are linked only if they share a slot, and not along longer paths"),
    EQUAL_BUDGETS_MERGED(2, Subject.PORT, "two terms with the same budget spend from one purse"),
    STOPS_AT_REFRESHED_ZERO(2, Subject.GREEDY, "it stops when a refreshed gain is zero"),
    STALE_MARKS_CUT(2, Subject.GREEDY, "a pick marks at most 40 other elements as stale"),
    HEAP_IN_FLOATS(2, Subject.GREEDY, "the heap compares gains as floats"),

    ZERO_MEANS_UNLIMITED(3, Subject.PORT, "a part of capacity 0 is taken to have no limit"),
    WAKES_BY_SYSTEM_ONLY(3, Subject.PORT, "a step does not reopen the elements that only the objective links to it"),
    NESTING_CUT(3, Subject.PORT, "a point counts only in its 6 smallest parts"),
    CLIENTS_CUT(3, Subject.PORT, "an element serves only its first 100 clients"),
    WORK_LIST_CUT(3, Subject.PORT, "a step reopens at most 128 elements"),
    REPEATED_EDGE_PRICED(3, Subject.PORT, "the pruning bound charges for a neighbour once for each copy of the edge"),
    NO_THIRD_OFFER(3, Subject.PORT, "a client whose two best elements are removed is taken to be unserved"),
    TIES_DROPPED(3, Subject.GREEDY, "the singletons pass through a set keyed by gain, which loses equal ones"),
    GIVES_UP_ON_MISFITS(3, Subject.GREEDY, "it stops after 50 elements in a row that do not fit"),
    REPEATED_RESOURCE_COUNTED(3, Subject.GREEDY, "a resource that a set lists twice is used up twice"),

    EQUAL_CLIENTS_MERGED(4, Subject.PORT, "clients with the same offers count once"),
    PRICES_ADDED(4, Subject.PORT, "the pruning bound adds the matroids' prices, though one removal may serve several"),
    LOAD_IN_A_BYTE(4, Subject.PORT, "the load of a part is a signed byte"),
    SLOTS_CUT(4, Subject.PORT, "a point keeps only its first 12 slots"),
    DEEP_SUMS_DROPPED(4, Subject.PORT, "sums are flattened to three levels, and deeper ones are lost"),
    TIED_OFFER_SKIPPED(4, Subject.PORT, "an offer that equals the best is not recorded as second best"),
    WAKES_ONE_HOP(4, Subject.PORT, "a step reopens elements only one hop away, even for sets of three or more"),
    RANK_BELOW_N(4, Subject.GREEDY, "a uniform rank of n or more is clamped to n - 1"),
    REFRESHES_CUT(4, Subject.GREEDY, "after 30 refreshes for one pick, the best refreshed element is taken"),
    LAST_TERM_NOT_MARKED(4, Subject.GREEDY, "the last of several non-linear terms marks no gain as stale"),

    ADDED_SPEND_NOTHING(5, Subject.PORT, "the earlier members of A are not charged to the budget"),
    ONE_OPTIONAL_REMOVAL(5, Subject.PORT, "at most one element is removed only to raise the weights of A"),
    CIRCUIT_CUT(5, Subject.PORT, "only the first 32 members of a full part are offered for removal"),
    EDGE_KEYS_COLLIDE(5, Subject.PORT, "repeated edges are found by joining two indices with no separator"),
    EQUAL_PARTS_OVERWRITTEN(5, Subject.PORT, "of two parts with the same members, the later replaces the earlier"),
    VISITED_SLOTS_KEPT(5, Subject.PORT, "the visited slots are not cleared between the members of A"),
    REMOVALS_UP_TO_2K(5, Subject.PORT, "the buffer for B holds 2k elements"),
    LEFT_CHILD_ONLY(5, Subject.GREEDY, "a refreshed root is compared only with its left child in the heap"),
    RESOURCES_CUT(5, Subject.GREEDY, "a set keeps only its first 10 resources"),
    TINY_GAINS_ARE_ZERO(5, Subject.GREEDY, "a gain below one billionth counts as none");

    /** The program that a bug is planted in. */
    public enum Subject {
        PORT,
        GREEDY,
        BOTH
    }

    private final int round;
    private final Subject subject;
    private final String description;

    Bug(int round, Subject subject, String description) {
        this.round = round;
        this.subject = subject;
        this.description = description;
    }

    /** Returns the ten bugs of a round, which is numbered from 1 to 5. */
    public static List<Bug> ofRound(int round) {
        return Arrays.stream(values()).filter(bug -> bug.round == round).toList();
    }

    public Subject subject() {
        return subject;
    }

    public String description() {
        return description;
    }

    /** Returns the length of a buffer: the given one if this is the bug that fixes it, and otherwise no limit. */
    int limit(Bug cause, int length) {
        return this == cause ? length : Integer.MAX_VALUE;
    }

    Bug requireIn(Subject program) {
        if (subject != program && subject != Subject.BOTH) {
            throw new IllegalArgumentException(this + " is not a bug of the " + program);
        }
        return this;
    }
}
