(** Theorem 4.4. A local optimum gives fixed weights that no k-replacement improves, payments bound their ratio by ρ,
    and the objective then loses a factor of at most ρ + 1 + ε. *)
From KExchange Require Import Sets Section3_Weights Section4_Shares.

(** The paper's scheme, Lemma 4.3 and equations (10) to (13): a member pays a rival (1 + share) / 2 times its weight. *)
Lemma stars_bound {G : Ground} k : (1 <= k)%nat -> rivals_weigh_at_most k ((INR k + 1) / 2).
Proof.
  intros Hk C. apply (payments_bound C (fun s o => / 2 * (1 + share C s o))).
  - intros o Ho. destruct (empty_or_greatest (Y C o) (w C)) as [E | (s & Hs & top)].
    + rewrite E, sum_empty. now apply no_neighbour.
    + rewrite (sum_ext _ _ (fun s => / 2 * (w C s + share C s o * w C s))), sum_scale, sum_plus by (intros; ring).
      pose proof (lemma_4_2 C Hk o s Ho Hs top).
      enough (share C s o * w C s <= sum (Y C o) (fun s => share C s o * w C s)) by lra.
      apply (term_le_sum s _ (fun s => share C s o * w C s) Hs). intro t.
      apply Rmult_le_pos; [now apply share_range | apply w_nonneg].
  - intros s Hs. rewrite sum_scale, sum_plus, sum_const.
    pose proof (shares_sum C Hk s Hs). pose proof (le_INR (size (rivals_of C s)) _ (K2 _ C s Hs)). lra.
Qed.

Section LocalOptimum.
Context {G : Ground} (k : nat) (indep : set -> Prop) (f : set -> R) (order : list element) (S : set) (ρ : R).
Hypotheses (exchange : k_exchange k indep) (Hf : monotone_submodular f) (ordered : is_order order).
Hypotheses (ρ_nonneg : 0 <= ρ) (bound : rivals_weigh_at_most k ρ).

(** A rival weighs its gain over all of S and the earlier rivals. No replacement gives it less. *)
Lemma rivals_bounded α O : 0 <= α -> local_optimum k indep f α order S -> indep O ->
  f (S ∪ O) - f S - INR n * α <= ρ * sum (S ∖ O) (weight f α order ∅ S).
Proof.
  intros Hα (HS & optimal) HO. destruct (proj2 exchange O S HO HS) as (N & inside & H1 & H2 & H3).
  replace (S ∪ O) with (S ∪ O ∖ S) by sets. eapply Rle_trans; [now apply (weights_at_least f α Hα order)|].
  refine (bound (Build_conflicts _ k (S ∖ O) (O ∖ S) N _ _ _ _ inside H1 H2 _)); try now apply weight_nonneg.
  intros A sub small few. apply Rle_trans with (w2_added f α order S A (union_over A N)).
  - apply sum_le. intros o _. apply weight_antitone; [easy .. | sets].
  - apply Rnot_gt_le. intro better. apply (optimal A (union_over A N)). repeat split; auto.
    + intros s (o & Ho%sub & Hs%(inside o Ho))%in_union_over. sets.
    + sets.
Qed.

(** Equation (14). *)
Lemma submodular_ratio α O : 0 <= α -> local_optimum k indep f α order S -> indep O ->
  f O <= (ρ + 1) * f S + INR n * α.
Proof.
  intros Hα optimal HO. pose proof (rivals_bounded α O Hα optimal HO).
  pose proof (weights_at_most f Hf α Hα order S ordered). assert (f O <= f (S ∪ O)) by (apply Hf; sets).
  enough (sum (S ∖ O) (weight f α order ∅ S) <= sum S (weight f α order ∅ S)) by nra.
  apply sum_subset; [sets | now apply weight_nonneg].
Qed.

(** A linear objective does not count S ∖ O towards O, which saves 1. *)
Lemma linear_ratio α O : linear f -> 1 <= ρ -> 0 <= α -> local_optimum k indep f α order S -> indep O ->
  f O <= ρ * f S + INR n * α.
Proof.
  intros additive ρ_large Hα optimal HO. pose proof (rivals_bounded α O Hα optimal HO).
  assert (modular : forall X Y, f (X ∪ Y) + f (X ∩ Y) = f X + f Y).
  { intros X Y. rewrite (additive X), (additive Y), (additive (X ∪ Y)), (additive (X ∩ Y)).
    pose proof (sum_modular X Y (fun e => f (single e) - f ∅)). lra. }
  pose proof (modular S O). pose proof (modular (S ∩ O) (S ∖ O)) as parts.
  replace (S ∩ O ∪ S ∖ O) with S in parts by sets. replace (S ∩ O ∩ (S ∖ O)) with ∅ in parts by sets.
  pose proof (proj1 Hf (S ∩ O)). enough (sum (S ∖ O) (weight f α order ∅ S) <= f (∅ ∪ S ∖ O) - f ∅) as light
    by (change (∅ ∪ S ∖ O) with (S ∖ O) in light; nra).
  rewrite <- (telescope f order) by easy. apply sum_le. intros e _.
  eapply Rle_trans; [now apply round_close | apply gain_antitone; [easy | sets]].
Qed.

(** The end of the proof of Theorem 4.4: δ is chosen so that rounding costs at most ε. Either O or the start is the
    better set, and the loss is at most δ times that. *)
Lemma rounding_loss ε S0 r : 0 <= ε -> is_start indep f S0 -> r <= (INR k + 3) / 2 ->
  (forall O, indep O -> f O <= r * f S + INR n * alpha k f ε S0) -> forall O, indep O -> f O <= (r + ε) * f S.
Proof.
  intros Hε start%start_independent small H; [|apply exchange].
  assert (above_start : forall O, indep O -> f S0 <= f O -> f O <= (r + ε) * f S).
  { intros O HO%H better. destruct (alpha_bounds k f ε S0 Hε (proj1 Hf S0)) as (_ & loss).
    pose proof (delta_value k ε Hε). pose proof (delta_nonneg k ε Hε). pose proof (pos_INR k). pose proof (proj1 Hf S).
    set (δ := delta k ε) in *. assert (δ < 1) by nra. assert (δ * (r + ε) <= ε) by nra.
    assert ((1 - δ) * f O <= r * f S) by nra. apply (Rmult_le_reg_l (1 - δ)); nra. }
  intros O HO. destruct (Rle_dec (f S0) (f O)); [auto|]. pose proof (above_start S0 start (Rle_refl _)). lra.
Qed.

Variables (ε : R) (S0 : set).
Hypotheses (Hε : 0 <= ε) (start : is_start indep f S0) (optimal : local_optimum k indep f (alpha k f ε S0) order S).

Lemma submodular_gap : ρ <= (INR k + 1) / 2 -> forall O, indep O -> f O <= (ρ + 1 + ε) * f S.
Proof.
  intros small. apply (rounding_loss ε S0); [easy .. | lra|]. intros O. apply submodular_ratio; [|easy].
  apply alpha_bounds; [easy | apply Hf].
Qed.

Lemma linear_gap : linear f -> 1 <= ρ <= (INR k + 1) / 2 -> forall O, indep O -> f O <= (ρ + ε) * f S.
Proof.
  intros additive range. apply (rounding_loss ε S0); [easy .. | lra|]. intros O. apply linear_ratio; try easy.
  apply alpha_bounds; [easy | apply Hf].
Qed.
End LocalOptimum.

Section Theorem_4_4.
Context {G : Ground} (k : nat) (indep : set -> Prop) (f : set -> R) (ε : R) (S0 : set) (order : list element) (S : set).
Hypotheses (Hk : (1 <= k)%nat) (exchange : k_exchange k indep) (Hf : monotone_submodular f) (Hε : 0 <= ε).
Hypotheses (start : is_start indep f S0) (ordered : is_order order).
Hypothesis optimal : local_optimum k indep f (alpha k f ε S0) order S.

Lemma theorem_4_4 O : indep O -> f O <= ((INR k + 3) / 2 + ε) * f S.
Proof.
  replace ((INR k + 3) / 2) with ((INR k + 1) / 2 + 1) by lra. pose proof (pos_INR k).
  eapply submodular_gap; eauto using stars_bound; lra.
Qed.

Lemma theorem_4_4_linear : linear f -> forall O, indep O -> f O <= ((INR k + 1) / 2 + ε) * f S.
Proof. intro. pose proof (le_INR _ _ Hk). simpl in *. eapply linear_gap; eauto using stars_bound; lra. Qed.
End Theorem_4_4.
