(** The table of ../bounds.md: for every k, the examples of ../lower-bounds.md meet the upper bounds. *)
From KExchange Require Import Sets Section1_Packing Section3_Weights Section4_LocalityGap Sharper_Payments Sharper_Bound
  Sharper_ExactBound Lower_Shadows Lower_SmallK Lower_HighGirth.
From KExchange Require Decide.

Definition linear_gap_is k ρ :=
  In (k, ρ) [(1%nat, 1); (2%nat, 3 / 2); (3%nat, 1 / 2 + sqrt 2); (4%nat, (4 + 2 * sqrt 2) / 3)] \/
  (5 <= k)%nat /\ ρ = sqrt (INR k * (INR k + 1)) / 2.

Lemma examples k ρ : linear_gap_is k ρ -> linear_example k ρ /\ 0 < ρ.
Proof.
  pose proof root_two. intros [[[= <- <-] | [[= <- <-] | [[= <- <-] | [[= <- <-] | []]]]] | (five & ->)].
  1-4: split; [auto using one_pendant, bridge_at_two, bridge_at_three, four_spokes | lra].
  split; [apply high_girth_example; lia|]. apply le_INR in five. simpl in five.
  apply Rdiv_lt_0_compat; [apply sqrt_lt_R0; nra | lra].
Qed.

Lemma upper_bounds k ρ : linear_gap_is k ρ -> forall (G : Ground) indep f order S O,
  k_exchange k indep -> monotone_submodular f -> is_order order -> local_optimum k indep f 0 order S -> indep O ->
  f O <= (1 + ρ) * f S /\ (linear f -> f O <= ρ * f S).
Proof.
  intros row G indep f order S O exchange Hf ordered optimal HO. destruct (start_exists indep f) as (S0 & start).
  rewrite <- (alpha_unrounded k f S0) in optimal. pose proof (Rle_refl 0) as Hε.
  pose proof (fun Hk => conj (theorem_4_4 k indep f 0 S0 order S Hk exchange Hf Hε start ordered optimal O HO)
    (fun H => theorem_4_4_linear k indep f 0 S0 order S Hk exchange Hf Hε start ordered optimal H O HO)) as paper.
  pose proof (fun Hk => conj (sharper_bound k indep f 0 S0 order S Hk exchange Hf Hε start ordered optimal O HO)
    (fun H => sharper_bound_linear k indep f 0 S0 order S Hk exchange Hf Hε start ordered optimal H O HO)) as three.
  pose proof (fun Hk => bound_at_four k indep f 0 S0 order S exchange Hf Hε start ordered optimal Hk O HO) as four.
  pose proof (fun Hk => bound_from_five k indep f 0 S0 order S exchange Hf Hε start ordered optimal Hk O HO) as more.
  destruct row as [[[= <- <-] | [[= <- <-] | [[= <- <-] | [[= <- <-] | []]]]] | (five & ->)];
    [destruct paper as (H & H') ..
    | destruct three as (H & H') | destruct four as (H & H') | destruct more as (H & H')];
    try lia; clear - H H'; simpl INR in *; (split; [|intros ?%H']); lra.
Qed.

Lemma tight_linear k ρ : linear_gap_is k ρ -> exists (G : Ground) uses f order S O,
  (forall e, (length (uses e) <= k)%nat) /\ monotone_submodular f /\ linear f /\ f ∅ = 0 /\ is_order order /\
  local_optimum k (packing uses) f 0 order S /\ packing uses O /\ 0 < f S /\ f O >= ρ * f S.
Proof.
  intros ((G & uses & w & S & O & ? & ? & ? & ? & ? & _ & ? & ?) & _)%examples.
  exists G, uses, (fun X => sum X w), elements, S, O.
  repeat simple apply conj; auto using sum_submodular, Decide.sum_is_linear, sum_empty, Rle_ge;
    [apply Permutation_refl | now apply linear_optimum].
Qed.

Lemma tight_submodular k ρ r : linear_gap_is k ρ -> r < 1 + ρ -> exists (G : Ground) uses f order S O,
  (forall e, (length (uses e) <= k)%nat) /\ monotone_submodular f /\ is_order order /\
  local_optimum k (packing uses) f 0 order S /\ packing uses O /\ 0 < f S /\ f O > r * f S.
Proof. intros (? & ?)%examples. now apply shadows_add_one. Qed.

Lemma every_gap k ρ r : linear_gap_is k ρ ->
  ((forall (G : Ground) indep f order S O, k_exchange k indep -> monotone_submodular f -> is_order order ->
      local_optimum k indep f 0 order S -> indep O -> f O <= r * f S) <-> 1 + ρ <= r) /\
  ((forall (G : Ground) indep f order S O, k_exchange k indep -> monotone_submodular f -> is_order order ->
      local_optimum k indep f 0 order S -> indep O -> linear f -> f O <= r * f S) <-> ρ <= r).
Proof.
  intros row. split; split.
  - intros bound. apply Rnot_lt_le. intros below.
    destruct (tight_submodular k ρ r row below)
      as (G & uses & f & order & S & O & small%packing_is_exchange & ? & ? & ? & ? & _ & far).
    apply (Rgt_not_le _ _ far). eauto.
  - intros above G indep f order S O ? Hf **. apply Rle_trans with ((1 + ρ) * f S);
      [now apply (upper_bounds k ρ row G indep f order) | apply Rmult_le_compat_r; [apply Hf | easy]].
  - intros bound. destruct (tight_linear k ρ row)
      as (G & uses & f & order & S & O & small%packing_is_exchange & ? & ? & _ & ? & ? & ? & ? & ?).
    assert (f O <= r * f S) by eauto. nra.
  - intros above G indep f order S O ? Hf **. apply Rle_trans with (ρ * f S);
      [now apply (upper_bounds k ρ row G indep f order) | apply Rmult_le_compat_r; [apply Hf | easy]].
Qed.

Lemma first_rows k ρ : In (k, ρ) [(1%nat, 2); (2%nat, 5 / 2); (3%nat, 3 / 2 + sqrt 2)] -> linear_gap_is k (ρ - 1).
Proof. intros [[= <- <-] | [[= <- <-] | [[= <- <-] | []]]]; left; [|right | do 2 right]; left; f_equal; lra. Qed.

Lemma tight_examples k ρ r : In (k, ρ) [(1%nat, 2); (2%nat, 5 / 2); (3%nat, 3 / 2 + sqrt 2)] -> r < ρ ->
  exists (G : Ground) uses f order S O,
    (forall e, (length (uses e) <= k)%nat) /\ monotone_submodular f /\ is_order order /\
    local_optimum k (packing uses) f 0 order S /\ packing uses O /\ 0 < f S /\ f O > r * f S.
Proof. intros row%first_rows below. apply (tight_submodular _ _ _ row). lra. Qed.

Lemma exact_gaps k ρ r : In (k, ρ) [(1%nat, 2); (2%nat, 5 / 2); (3%nat, 3 / 2 + sqrt 2)] ->
  (forall (G : Ground) indep f order S O, k_exchange k indep -> monotone_submodular f -> is_order order ->
     local_optimum k indep f 0 order S -> indep O -> f O <= r * f S) <-> ρ <= r.
Proof. intros row%first_rows. rewrite (proj1 (every_gap _ _ r row)). lra. Qed.
