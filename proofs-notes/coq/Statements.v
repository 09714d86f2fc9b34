(** Everything that Coq checks. Each name below is from Definitions.v or the standard library, except [run] and the
    fields of its result, which are from Run.v, and the names that start with [Standings] or [Keys]. The files of
    proofs are loaded without their names, so need no reading.

    Throughout, ε = 0 means no rounding, and O is any independent set, not only an optimum. The paper asks for ε < 1,
    which no proof needs. It leaves k ≥ 1 unsaid, and its bound is false for k = 0.
    [INR] and [Q2R] turn a natural number and a rational into a real. *)
From Coq Require QArith.
From KExchange Require Section1_Packing Section1_Systems Section3_Weights Section4_LocalityGap Section4_Steps
  Section4_RunGuarantee Sharper_Bound Sharper_FiveToEight Sharper_Tightness Standings Sharper_ExactBound Example Keys
  Connectivity Duality.
From KExchange Require Import Run Definitions.

(** ** The paper *)

Theorem packing_is_exchange : forall (G : Ground) (uses : element -> list nat) k,
  (forall e, (length (uses e) <= k)%nat) -> k_exchange k (packing uses).
Proof. exact @Section1_Packing.packing_is_exchange. Qed.

(** Each resource has a capacity and a list of users, and no element uses more than k. This includes b-matching. *)
Theorem capacities_are_exchange : forall (G : Ground) (resources : list (nat * list element)) k indep,
  (forall X, indep X <-> Forall (fun '(capacity, users) => size (X ∩ of_list users) <= capacity)%nat resources) ->
  (forall e, (length (filter (fun resource => of_list (snd resource) e) resources) <= k)%nat) -> k_exchange k indep.
Proof. exact @Section1_Systems.capacities_are_exchange. Qed.

(** The independent sets of a graph in which no claw has more than k talons. Loops are allowed. *)
Theorem claw_free_is_exchange : forall (G : Ground) (adjacent : element -> set) k (indep : set -> Prop),
  (forall X, indep X <-> forall a b, a ∈ X -> b ∈ X -> ~ b ∈ (adjacent a)) ->
  (forall a b, adjacent a b = adjacent b a) ->
  (forall centre talons, indep (single centre) -> indep talons -> talons ⊆ adjacent centre -> (size talons <= k)%nat) ->
  k_exchange k indep.
Proof. exact @Section1_Systems.claw_free_is_exchange. Qed.

Theorem theorem_4_4 : forall (G : Ground) k indep f ε S0 order S,
  (1 <= k)%nat -> k_exchange k indep -> monotone_submodular f -> 0 <= ε -> is_start indep f S0 -> is_order order ->
  local_optimum k indep f (alpha k f ε S0) order S ->
  forall O, indep O -> f O <= ((INR k + 3) / 2 + ε) * f S.
Proof. exact @Section4_LocalityGap.theorem_4_4. Qed.

(** The bound that the paper quotes for linear objectives holds for Algorithm 2 as well. *)
Theorem theorem_4_4_linear : forall (G : Ground) k indep f ε S0 order S,
  (1 <= k)%nat -> k_exchange k indep -> monotone_submodular f -> 0 <= ε -> is_start indep f S0 -> is_order order ->
  local_optimum k indep f (alpha k f ε S0) order S ->
  linear f -> forall O, indep O -> f O <= ((INR k + 1) / 2 + ε) * f S.
Proof. exact @Section4_LocalityGap.theorem_4_4_linear. Qed.

(** The paper calls the margin α. It is not the rounding unit, so here it is γ (G7). *)
Theorem lemma_4_5 : forall (G : Ground) k indep f α, monotone_submodular f -> 0 <= α ->
  forall order S A B γ, is_order order -> k_replacement k indep S A B ->
  w2_added f α order S A B >= w2_removed f α order S B + γ ->
  potential f α (to_end A order) ((S ∖ B) ∪ A) >= potential f α order S + γ.
Proof. exact @Section4_Steps.lemma_4_5. Qed.

(** The bound is the paper's (n - 1) n² / δ², whatever the first order and whichever improvements are chosen. *)
Theorem theorem_4_6 : forall (G : Ground) k indep f ε S0 order trace order' S,
  hereditary indep -> monotone_submodular f -> 0 < ε -> is_start indep f S0 -> is_order order ->
  steps k indep f (alpha k f ε S0) trace order S0 order' S ->
  INR (length trace) <= (INR n - 1) * INR n ^ 2 * (1 + (INR k + 3) / (2 * ε)) ^ 2.
Proof. exact @Section4_Steps.theorem_4_6. Qed.

(** ** Nothing is true for want of an instance *)

Theorem start_exists : forall (G : Ground) indep f, exists S0, is_start indep f S0.
Proof. exact @Section3_Weights.start_exists. Qed.

Theorem hypotheses_can_be_met : exists (G : Ground) indep f S0 step order S O, let α := alpha 3 f (1 / 10) S0 in
  k_exchange 3 indep /\ monotone_submodular f /\ ~ linear f /\ is_start indep f S0 /\ 0 < α /\ is_order elements /\
  steps 3 indep f α [step] elements S0 order S /\ is_order order /\ local_optimum 3 indep f α order S /\
  indep O /\ f S = 11 /\ f O = 15.
Proof. exact Example.hypotheses_can_be_met. Qed.

(** ** The sharper bound *)

Theorem sharper_bound : forall (G : Ground) k indep f ε S0 order S,
  (3 <= k)%nat -> k_exchange k indep -> monotone_submodular f -> 0 <= ε -> is_start indep f S0 -> is_order order ->
  local_optimum k indep f (alpha k f ε S0) order S ->
  forall O, indep O -> f O <= (INR k / 2 + sqrt 2 + ε) * f S.
Proof. exact @Sharper_Bound.sharper_bound. Qed.

Theorem sharper_bound_linear : forall (G : Ground) k indep f ε S0 order S,
  (3 <= k)%nat -> k_exchange k indep -> monotone_submodular f -> 0 <= ε -> is_start indep f S0 -> is_order order ->
  local_optimum k indep f (alpha k f ε S0) order S ->
  linear f -> forall O, indep O -> f O <= (INR k / 2 + sqrt 2 - 1 + ε) * f S.
Proof. exact @Sharper_Bound.sharper_bound_linear. Qed.

(** ** Every run

    Whatever the first order and whichever improvements are chosen, the search cannot go on for ever. It stays
    independent, and where it can go no further it is within both bounds. *)

Theorem corollary_4_7 : forall (G : Ground) k indep f ε S0 order,
  (1 <= k)%nat -> k_exchange k indep -> monotone_submodular f -> 0 <= ε -> is_start indep f S0 -> is_order order ->
  let α := alpha k f ε S0 in
  exists limit, forall trace order' S, steps k indep f α trace order S0 order' S ->
    (length trace < limit)%nat /\ indep S /\
    ((forall A B, ~ improves k indep f α order' S A B) -> forall O, indep O ->
       f O <= ((INR k + 3) / 2 + ε) * f S /\ ((3 <= k)%nat -> f O <= (INR k / 2 + sqrt 2 + ε) * f S)).
Proof. exact @Section4_RunGuarantee.corollary_4_7. Qed.

(** The same holds from any independent S1. The best singleton S0 then serves only to fix α. *)
Theorem corollary_4_7_any_start : forall (G : Ground) k indep f ε S0 S1 order,
  (1 <= k)%nat -> k_exchange k indep -> monotone_submodular f -> 0 <= ε -> is_start indep f S0 -> indep S1 ->
  is_order order -> let α := alpha k f ε S0 in
  exists limit, forall trace order' S, steps k indep f α trace order S1 order' S ->
    (length trace < limit)%nat /\ indep S /\
    ((forall A B, ~ improves k indep f α order' S A B) -> forall O, indep O ->
       f O <= ((INR k + 3) / 2 + ε) * f S /\ ((3 <= k)%nat -> f O <= (INR k / 2 + sqrt 2 + ε) * f S)).
Proof. exact @Section4_RunGuarantee.corollary_4_7_any_start. Qed.

(** Another start may have a lower potential than S0, so the factor n - 1 of [theorem_4_6] becomes n. *)
Theorem theorem_4_6_any_start : forall (G : Ground) k indep f ε S0 S1 order trace order' S,
  hereditary indep -> monotone_submodular f -> 0 < ε -> is_start indep f S0 -> indep S1 -> is_order order ->
  steps k indep f (alpha k f ε S0) trace order S1 order' S ->
  INR (length trace) <= INR n ^ 3 * (1 + (INR k + 3) / (2 * ε)) ^ 2.
Proof. exact @Section4_Steps.theorem_4_6_any_start. Qed.

(** The count in terms of potentials, for any α. With S1 = S0 it is the smaller figure of G8: the number of steps is at
    most n - 1 times the first potential, in units of α². *)
Theorem theorem_4_6_potential : forall (G : Ground) k indep f α S0 S1 order trace order' S,
  hereditary indep -> monotone_submodular f -> 0 <= α -> is_start indep f S0 -> indep S1 -> is_order order ->
  steps k indep f α trace order S1 order' S ->
  potential f α order S1 + INR (length trace) * α ^ 2 <= potential f α order' S <= INR n * potential f α order S0.
Proof. exact @Section4_Steps.theorem_4_6_potential. Qed.

(** ** The bounds for k ≥ 4 *)

(** Lemmas D and E of ../payments.md give its Theorem 4. *)
Theorem payments_suffice : forall (G : Ground) k indep f ε S0 order S,
  k_exchange k indep -> monotone_submodular f -> 0 <= ε -> is_start indep f S0 -> is_order order ->
  local_optimum k indep f (alpha k f ε S0) order S ->
  forall rate F ρ, (4 <= k)%nat -> 0.42 <= F <= 1 -> 1 <= ρ <= (INR k + 1) / 2 ->
  Standings.above_floor_and_root rate F -> Standings.lemma_D k rate ρ -> Standings.lemma_E k rate F ρ ->
  forall O, indep O -> f O <= (ρ + 1 + ε) * f S /\ (linear f -> f O <= (ρ + ε) * f S).
Proof. exact @Sharper_ExactBound.payments_suffice. Qed.

Theorem lemmas_D_and_E : forall k, (5 <= k <= 8)%nat -> let ρ := sqrt (INR k * (INR k + 1)) / 2 in
  exists rate, Standings.above_floor_and_root rate 0.42 /\ Standings.lemma_D k rate ρ /\
    Standings.lemma_E k rate 0.42 ρ.
Proof. exact Sharper_FiveToEight.lemmas_D_and_E. Qed.

Theorem bound_at_four : forall (G : Ground) k indep f ε S0 order S,
  k_exchange k indep -> monotone_submodular f -> 0 <= ε -> is_start indep f S0 -> is_order order ->
  local_optimum k indep f (alpha k f ε S0) order S ->
  k = 4%nat -> let ρ := (4 + 2 * sqrt 2) / 3 in
  forall O, indep O -> f O <= (ρ + 1 + ε) * f S /\ (linear f -> f O <= (ρ + ε) * f S).
Proof. exact @Sharper_ExactBound.bound_at_four. Qed.

Theorem bound_from_five : forall (G : Ground) k indep f ε S0 order S,
  k_exchange k indep -> monotone_submodular f -> 0 <= ε -> is_start indep f S0 -> is_order order ->
  local_optimum k indep f (alpha k f ε S0) order S ->
  (5 <= k)%nat -> let ρ := sqrt (INR k * (INR k + 1)) / 2 in
  forall O, indep O -> f O <= (ρ + 1 + ε) * f S /\ (linear f -> f O <= (ρ + ε) * f S).
Proof. exact @Sharper_ExactBound.bound_from_five. Qed.

(** ** The canonical run

    A program needs oracles that it can call, so here alone [indep] gives a Boolean and [f] and ε are rational. *)

(** The run ends: from some amount of fuel on, it gives one and the same result. *)
Theorem run_guarantee : forall (G : Ground) k (indep : set -> bool) (f : set -> QArith_base.Q) ε,
  (1 <= k)%nat -> k_exchange k (fun X => indep X = true) -> monotone_submodular (fun X => Q2R (f X)) -> 0 <= Q2R ε ->
  exists enough r, (forall fuel, (enough <= fuel)%nat -> run k indep f ε fuel = Some r) /\
    indep (solution r) = true /\
    forall O, indep O = true ->
      Q2R (f O) <= ((INR k + 3) / 2 + Q2R ε) * Q2R (f (solution r)) /\
      ((3 <= k)%nat -> Q2R (f O) <= (INR k / 2 + sqrt 2 + Q2R ε) * Q2R (f (solution r))).
Proof. exact @Section4_RunGuarantee.run_guarantee. Qed.

(** All that it reports is true of a run of Algorithm 2, so [theorem_4_6] bounds its number of moves. *)
Theorem run_is_algorithm_2 : forall (G : Ground) k (indep_Q : set -> bool) (f_Q : set -> QArith_base.Q) ε,
  let indep X := indep_Q X = true in let f X := Q2R (f_Q X) in
  hereditary indep -> monotone_submodular f -> 0 <= Q2R ε ->
  forall fuel r, run k indep_Q f_Q ε fuel = Some r -> let α := alpha k f (Q2R ε) (start r) in
  let trace := map (fun m => (added m, removed m, Q2R (potential_after m))) (moves r) in
  is_start indep f (start r) /\ Q2R (rounding_unit r) = α /\
  steps k indep f α trace elements (start r) (final_order r) (solution r) /\
  is_order (final_order r) /\ local_optimum k indep f α (final_order r) (solution r).
Proof. exact @Section4_RunGuarantee.run_is_algorithm_2. Qed.

(** ** Tightness, without rounding *)

(** For k = 1, 2 and 3, some k-set packing has a local optimum whose ratio is as near to ρ as one likes. *)
Theorem tight_examples : forall k ρ r, In (k, ρ) [(1%nat, 2); (2%nat, 5 / 2); (3%nat, 3 / 2 + sqrt 2)] -> r < ρ ->
  exists (G : Ground) uses f order S O,
    (forall e, (length (uses e) <= k)%nat) /\ monotone_submodular f /\ is_order order /\
    local_optimum k (packing uses) f 0 order S /\ packing uses O /\ 0 < f S /\ f O > r * f S.
Proof. exact Sharper_Tightness.tight_examples. Qed.

(** So ρ is the locality gap: the least r that bounds the ratio of every local optimum. *)
Theorem exact_gaps : forall k ρ r, In (k, ρ) [(1%nat, 2); (2%nat, 5 / 2); (3%nat, 3 / 2 + sqrt 2)] ->
  (forall (G : Ground) indep f order S O, k_exchange k indep -> monotone_submodular f -> is_order order ->
     local_optimum k indep f 0 order S -> indep O -> f O <= r * f S) <-> ρ <= r.
Proof. exact Sharper_Tightness.exact_gaps. Qed.

(** The linear gap at k is ρ, by the table of ../bounds.md. *)
Definition linear_gap_is k ρ :=
  In (k, ρ) [(1%nat, 1); (2%nat, 3 / 2); (3%nat, 1 / 2 + sqrt 2); (4%nat, (4 + 2 * sqrt 2) / 3)] \/
  (5 <= k)%nat /\ ρ = sqrt (INR k * (INR k + 1)) / 2.

(** For every k, some k-set packing with a linear objective has a local optimum of ratio ρ. *)
Theorem tight_linear : forall k ρ, linear_gap_is k ρ -> exists (G : Ground) uses f order S O,
  (forall e, (length (uses e) <= k)%nat) /\ monotone_submodular f /\ linear f /\ f ∅ = 0 /\ is_order order /\
  local_optimum k (packing uses) f 0 order S /\ packing uses O /\ 0 < f S /\ f O >= ρ * f S.
Proof. exact Sharper_Tightness.tight_linear. Qed.

(** With a submodular objective the ratio comes as near to 1 + ρ as one likes. *)
Theorem tight_submodular : forall k ρ r, linear_gap_is k ρ -> r < 1 + ρ -> exists (G : Ground) uses f order S O,
  (forall e, (length (uses e) <= k)%nat) /\ monotone_submodular f /\ is_order order /\
  local_optimum k (packing uses) f 0 order S /\ packing uses O /\ 0 < f S /\ f O > r * f S.
Proof. exact Sharper_Tightness.tight_submodular. Qed.

(** The whole table: the least r that bounds the ratio of every local optimum is 1 + ρ, or ρ for linear objectives. *)
Theorem every_gap : forall k ρ r, linear_gap_is k ρ ->
  ((forall (G : Ground) indep f order S O, k_exchange k indep -> monotone_submodular f -> is_order order ->
      local_optimum k indep f 0 order S -> indep O -> f O <= r * f S) <-> 1 + ρ <= r) /\
  ((forall (G : Ground) indep f order S O, k_exchange k indep -> monotone_submodular f -> is_order order ->
      local_optimum k indep f 0 order S -> indep O -> linear f -> f O <= r * f S) <-> ρ <= r).
Proof. exact Sharper_Tightness.every_gap. Qed.

(** ** Why a search need try only connected replacements

    This is the lemma of ../connectivity.md. It does not use the exchange property. *)

Theorem smallest_exists : forall (G : Ground) (P : set -> set -> Prop) A B, P A B -> exists A B, Keys.smallest P A B.
Proof. exact @Connectivity.smallest_exists. Qed.

Theorem smallest_is_connected : forall (G : Ground) k indep f α order S system_keys objective_keys,
  hereditary indep -> monotone_submodular f -> 0 <= α -> indep S ->
  Keys.keys_of_system indep system_keys -> Keys.keys_of_objective f objective_keys ->
  forall A B, Keys.smallest (improves k indep f α order S) A B ->
  (forall a, a ∈ A -> 0 < weight f α order (S ∖ B) A a) /\
  (forall a, a ∈ (A ∩ S) -> exists x, x <> a /\ Keys.share_a_key objective_keys a x) /\
  Keys.connected (system_keys ++ objective_keys) A B.
Proof. exact @Connectivity.smallest_is_connected. Qed.

(** ** What a certificate's prices and slopes prove

    The words are those of ../../docs/certificates.md. The objective is a sum of terms, each below a linear function. X
    meets every row, and holds all the chosen elements and otherwise only open ones. *)

Theorem weak_duality : forall (G : Ground) Term Row (terms : list Term) (rows : list Row) (term : Term -> set -> R)
  intercept coefficient (a : Row -> element -> R) b price (chosen open X : set),
  let Σ {T} (l : list T) g := fold_right Rplus 0 (map g l) in
  let profit e := Σ terms (fun j => coefficient j e) - Σ rows (fun i => price i * a i e) in
  (forall j, In j terms -> term j X <= intercept j + sum X (coefficient j)) ->
  (forall i, In i rows -> 0 <= price i /\ sum X (a i) <= b i) ->
  chosen ⊆ X -> X ⊆ chosen ∪ open ->
  Σ terms (fun j => term j X) <=
  Σ terms intercept + Σ rows (fun i => price i * b i) + sum chosen profit + sum open (fun e => Rmax 0 (profit e)).
Proof. exact @Duality.weak_duality. Qed.

Theorem coverage_tangent : forall (G : Ground) (covers X : set) w λ, 0 <= w -> 0 <= λ <= 1 ->
  (if existsb (X ∩ covers) elements then w else 0) <= (1 - λ) * w + sum X (fun e => if covers e then λ * w else 0).
Proof. exact @Duality.coverage_tangent. Qed.

Theorem budget_tangent : forall (G : Ground) X a B λ, (forall e, 0 <= a e) -> 0 <= B -> 0 <= λ <= 1 ->
  Rmin B (sum X a) <= (1 - λ) * B + sum X (fun e => λ * Rmin (a e) B).
Proof. exact @Duality.budget_tangent. Qed.

Theorem facility_tangent : forall (G : Ground) (X : set) offer u, 0 <= u ->
  fold_right Rmax 0 (map offer (filter X elements)) <= u + sum X (fun e => Rmax 0 (offer e - u)).
Proof. exact @Duality.facility_tangent. Qed.

Theorem root_tangent : forall (G : Ground) X a λ, (forall e, 0 <= a e) -> 0 < λ -> let c := / (4 * λ) in
  sqrt (sum X a) <= c + sum X (fun e => if Rle_dec (4 * λ ^ 2 * a e) 1 then λ * a e else sqrt (a e) - c).
Proof. exact @Duality.root_tangent. Qed.

Theorem log_tangent : forall (G : Ground) X a λ, (forall e, 0 <= a e) -> 0 < λ <= 1 -> let c := λ - 1 - ln λ in
  ln (1 + sum X a) <= c + sum X (fun e => if Rle_dec (λ * (1 + a e)) 1 then λ * a e else ln (1 + a e) - c).
Proof. exact @Duality.log_tangent. Qed.
