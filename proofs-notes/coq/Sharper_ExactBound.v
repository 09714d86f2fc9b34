(** Theorem 4 of ../payments.md: from a rate that satisfies Lemmas D and E to a bound on the objective. *)
From KExchange Require Sharper_Four Sharper_FiveToEight Sharper_LargeK.
From KExchange Require Import Sharper_Payments Standings Sets Section4_LocalityGap Sharper_Reduction.

Section Theorem_4.
Context {G : Ground} (k : nat) (indep : set -> Prop) (f : set -> R) (ε : R) (S0 : set) (order : list element) (S : set).
Hypotheses (exchange : k_exchange k indep) (Hf : monotone_submodular f) (Hε : 0 <= ε).
Hypotheses (start : is_start indep f S0) (ordered : is_order order).
Hypothesis optimal : local_optimum k indep f (alpha k f ε S0) order S.

Let within ρ := forall O, indep O -> f O <= (ρ + 1 + ε) * f S /\ (linear f -> f O <= (ρ + ε) * f S).

Lemma payments_suffice rate F ρ : (4 <= k)%nat -> 0.42 <= F <= 1 -> 1 <= ρ <= (INR k + 1) / 2 ->
  above_floor_and_root rate F -> lemma_D k rate ρ -> lemma_E k rate F ρ -> within ρ.
Proof.
  intros Hk HF Hρ least D E O HO. pose proof (rates_bound k rate F ρ Hk HF ltac:(lra) least D E).
  split; [|intro]; [eapply submodular_gap | eapply linear_gap]; eauto; lra.
Qed.

Lemma bound_at_four : k = 4%nat -> within ((4 + 2 * sqrt 2) / 3).
Proof.
  intros four. pose proof root_two.
  replace ((4 + 2 * sqrt 2) / 3) with (4 / 3 + 2 * Sharper_Four.θ) by (unfold Sharper_Four.θ; lra).
  apply (payments_suffice Sharper_Four.rate 0.42); rewrite ?four; [easy | lra | unfold Sharper_Four.θ; simpl;
    lra | ..].
  - apply Sharper_Four.rate_least.
  - apply Sharper_Four.members_pay.
  - apply Sharper_Four.rivals_are_paid.
Qed.

Lemma bound_from_nine : (9 <= k)%nat -> within (sqrt (INR k * (INR k + 1)) / 2).
Proof.
  intros nine. pose proof (Sharper_LargeK.k_large k nine). destruct (root_spec (INR k * (INR k + 1))); [nra|].
  assert (2 <= sqrt (INR k * (INR k + 1)) <= INR k + 1) by (split; apply le_by_squares; nra).
  apply (payments_suffice (Sharper_LargeK.rate k) (sqrt (1 / 5))); [lia | eapply Sharper_LargeK.F_value;
    eassumption | lra | ..].
  - now apply Sharper_LargeK.rate_least.
  - now apply Sharper_LargeK.lemma_G.
  - now apply Sharper_LargeK.rivals_are_paid.
Qed.

Lemma bound_from_five : (5 <= k)%nat -> within (sqrt (INR k * (INR k + 1)) / 2).
Proof.
  intros five. destruct (le_lt_dec 9 k); [now apply bound_from_nine|].
  destruct (Sharper_FiveToEight.lemmas_D_and_E k) as (rate & ? & ? & ?); [lia|].
  pose proof (le_INR _ _ five) as large. simpl in large. destruct (root_spec (INR k * (INR k + 1))); [nra|].
  assert (2 <= sqrt (INR k * (INR k + 1)) <= INR k + 1) by (split; apply le_by_squares; nra).
  apply (payments_suffice rate 0.42); (easy || lia || lra).
Qed.
End Theorem_4.
