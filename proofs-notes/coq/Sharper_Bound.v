(** Section 5 asks whether (k + 3) / 2 is tight. For k ≥ 3 it is not: paths of three rivals are k-replacements too, and
    they allow cheaper payments. ../upper-bound.md gives this proof in words. *)
From KExchange Require Import Sets Section4_Shares Section4_LocalityGap Sharper_Payments.

Section Sharper.
Context {G : Ground} {k : nat} (C : conflicts k).
Hypothesis k_large : (3 <= k)%nat.

Let k_positive : (1 <= k)%nat. Proof. lia. Qed.
Let k_real : 3 <= INR k. Proof. apply le_INR in k_large. simpl in k_large. lra. Qed.

Definition κ := 0.172 / (INR k - 1).
Definition competition s o := greatest (rivals_of C s ∖ single o) (share C s).
Definition pay s o := φ κ (share C s o) (competition s o).

Lemma κ_value : κ * (INR k - 1) = 0.172.
Proof. unfold κ. field. lra. Qed.

Lemma κ_range : 0 <= κ <= 0.086.
Proof. pose proof κ_value. nra. Qed.

Lemma competition_range s o : 0 <= competition s o <= 1.
Proof.
  unfold competition. edestruct (@greatest_attained G) as [-> | (a & Ha & ->)]; [lra|].
  apply share_range; [easy | unfold rivals_of in Ha; sets].
Qed.

Lemma pay_range s o : o ∈ (rivals C) -> 0.457 <= pay s o <= 1.
Proof.
  intros Ho. pose proof (c_range κ κ_range _ (competition_range s o)). unfold pay.
  pose proof (φ_range κ κ_range _ _ (share_range C k_positive s o Ho) (competition_range s o)). lra.
Qed.

(** ** Paths *)

Lemma contested A s o a : o <> a -> o ∈ (A ∩ next_to C s) -> a ∈ (A ∩ next_to C s) -> 2 <= INR (size (A ∩ next_to C s)).
Proof.
  intros ne Ho Ha. rewrite (size_remove o _ Ho), (size_remove a), !plus_INR by sets.
  pose proof (pos_INR (size (A ∩ next_to C s ∖ single o ∖ single a))). simpl (INR 1). lra.
Qed.

Lemma competitor s o : competition s o * w C s ^ 2 = 0 \/
  exists a, a <> o /\ a ∈ (rivals C) /\ s ∈ (Y C a) /\ competition s o * w C s ^ 2 = w C s ^ 2 - deficit C a.
Proof.
  unfold competition. edestruct (@greatest_attained G) as [-> | (a & Ha & ->)]; [left; lra|].
  unfold rivals_of, next_to in Ha. rewrite share_weight by (easy || sets).
  apply Rmax_case; [now left | right]. exists a. repeat split; sets.
Qed.

(** Rivals a and b that contest two neighbours of o displace, with o, at most 3k - 2 ≤ k² - k + 1 members. *)
Lemma path_of_three o a b s t : o ∈ (rivals C) -> a ∈ (rivals C) -> b ∈ (rivals C) -> a <> o -> b <> o -> s <> t ->
  s ∈ (Y C o) -> s ∈ (Y C a) -> t ∈ (Y C o) -> t ∈ (Y C b) ->
  w C s ^ 2 + w C t ^ 2 <= deficit C o + deficit C a + deficit C b.
Proof.
  intros Ho Ha Hb ao bo st so sa to tb. set (A := single o ∪ (single a ∪ single b)).
  assert (three : (size A <= 3)%nat).
  { generalize (size_union (single o) (single a ∪ single b)) (size_union (single a) (single b)). rewrite !size_single.
    fold A. lia. }
  assert (2 <= INR (size (A ∩ next_to C s))) by (apply (contested A s o a); unfold A, next_to; sets).
  assert (2 <= INR (size (A ∩ next_to C t))) by (apply (contested A t o b); unfold A, next_to; sets).
  apply Rle_trans with (sum A (deficit C)).
  - eapply Rle_trans; [|apply (deficits_cover C k_positive A (single s ∪ single t)); [unfold A; sets | lia|]];
      rewrite (sum_union (single s)), !sum_single by sets.
    + pose proof (pow2_ge_0 (w C s)). pose proof (pow2_ge_0 (w C t)). nra.
    + apply le_INR in three. simpl in three. nra.
  - unfold A. rewrite sum_union, sum_single by sets. apply (deficit_nonneg C k_positive) in Hb.
    destruct (same_spec a b).
    + replace (single a ∪ single b) with (single a) by sets. rewrite sum_single. lra.
    + rewrite sum_union, !sum_single by sets. lra.
Qed.

Lemma two_shares_sum s o a : s ∈ (members C) -> o ∈ (rivals_of C s) -> a ∈ (rivals_of C s ∖ single o) ->
  share C s o + share C s a + sum (rivals_of C s ∖ single o ∖ single a) (share C s) <= 1 /\
  0 <= sum (rivals_of C s ∖ single o ∖ single a) (share C s).
Proof.
  intros Hs%(shares_sum C k_positive) Ho Ha. rewrite (sum_remove o), (sum_remove a) in Hs by easy. split; [lra|].
  apply sum_nonneg. intros e He. apply share_range; [easy | unfold rivals_of in He; sets].
Qed.

Lemma one_competition o s : o ∈ (rivals C) -> s ∈ (Y C o) -> competition s o * w C s ^ 2 <= deficit C o.
Proof.
  intros Ho Hs. unfold competition. edestruct (@greatest_attained G) as [-> | (a & Ha & ->)].
  - apply deficit_nonneg in Ho; [lra | easy].
  - destruct (two_shares_sum s o a (Y_members _ C o Ho s Hs)); [unfold rivals_of, next_to; sets | easy|].
    pose proof (Rmax_r 0 (w C s ^ 2 - deficit C o)) as p. rewrite <- share_weight in p by easy.
    pose proof (pow2_ge_0 (w C s)). nra.
Qed.

Lemma two_competitions o s t : o ∈ (rivals C) -> s ∈ (Y C o) -> t ∈ (Y C o) -> s <> t ->
  competition s o * w C s ^ 2 + competition t o * w C t ^ 2 <= deficit C o.
Proof.
  intros Ho Hs Ht ne. pose proof (one_competition o s Ho Hs). pose proof (one_competition o t Ho Ht).
  destruct (competitor s o) as [? | (a & ? & ? & ? & ?)], (competitor t o) as [? | (b & ? & ? & ? & ?)]; try lra.
  enough (w C s ^ 2 + w C t ^ 2 <= deficit C o + deficit C a + deficit C b) by lra. now apply path_of_three.
Qed.

(** ** Lemma A: a rival is paid at least its weight *)

Lemma neighbour_pays s o : o ∈ (rivals C) -> pays κ (w C s) (competition s o) (sqrt (deficit C o)) (pay s o * w C s).
Proof.
  intros Ho. apply φ_pays; auto using κ_range, share_range, competition_range, w_nonneg, sqrt_pos.
  rewrite pow2_sqrt, share_weight by auto using deficit_nonneg. apply Rmax_r.
Qed.

Lemma least_paid X o : o ∈ (rivals C) -> 0 <= 0.457 * sum X (w C) <= sum X (fun s => pay s o * w C s).
Proof.
  intros Ho. rewrite <- sum_scale. split; [apply sum_nonneg | apply sum_le];
    intros s _; pose proof (pay_range s o Ho); pose proof (w_nonneg _ C s); nra.
Qed.

Lemma rival_is_paid o : o ∈ (rivals C) -> x C o <= sum (Y C o) (fun s => pay s o * w C s).
Proof.
  intros Ho. destruct (empty_or_greatest (Y C o) (w C)) as [E | (s & Hs & first)].
  { rewrite E, sum_empty. now apply no_neighbour. }
  apply le_by_squares; [pose proof (least_paid (Y C o) o Ho); lra|].
  replace (x C o ^ 2) with (sum (Y C o) (fun s => w C s ^ 2) - sqrt (deficit C o) ^ 2)
    by (rewrite pow2_sqrt by auto using deficit_nonneg; unfold deficit; lra).
  rewrite !(sum_remove s (Y C o)) by easy.
  destruct (empty_or_greatest (Y C o ∖ single s) (w C)) as [-> | (t & Ht & second)].
  { rewrite !sum_empty, !Rplus_0_r. now apply neighbour_pays. }
  rewrite !(sum_remove t (Y C o ∖ single s)) by easy. set (rest := Y C o ∖ single s ∖ single t).
  assert (order : 0 <= w C t <= w C s) by (split; [apply w_nonneg | apply first; sets]).
  assert (w C s ^ 2 + w C t ^ 2 - sqrt (deficit C o) ^ 2 <= (pay s o * w C s + pay t o * w C t) ^ 2).
  { apply (two_neighbours κ κ_range _ _ _ (competition s o) (competition t o));
      auto using sqrt_pos, competition_range, neighbour_pays.
    rewrite pow2_sqrt by auto using deficit_nonneg. apply two_competitions; sets. }
  rewrite <- !Rplus_assoc. pose proof (least_paid rest o Ho).
  eapply Rle_trans; [|apply (further_neighbours _ (w C t) (sum rest (w C)) (sum rest (fun s => w C s ^ 2)))]; try lra.
  - pose proof (pay_range s o Ho). pose proof (pay_range t o Ho). clear H. nra.
  - apply sum_squares_le. intros e He. split; [apply w_nonneg | apply second; unfold rest in He; sets].
  - apply sum_squares_le. intros e He. split; [apply w_nonneg | apply term_le_sum; [easy | apply w_nonneg]].
Qed.

(** ** Lemma B: a member pays at most √2 + (k - 2) / 2 times its weight *)

Lemma competition_is_greatest s o a : (forall e, e ∈ (rivals_of C s) -> share C s e <= share C s o) ->
  o ∈ (rivals_of C s) -> a <> o -> competition s a = share C s o.
Proof.
  intros top Ho ne. apply Rle_antisym; [|apply greatest_ge; sets].
  unfold competition. edestruct (@greatest_attained G) as [-> | (e & He & ->)]; [|apply top; sets].
  apply share_range; [easy | unfold rivals_of in Ho; sets].
Qed.

Lemma member_pays s : s ∈ (members C) -> sum (rivals_of C s) (pay s) <= sqrt 2 + (INR k - 2) / 2.
Proof.
  intros Hs. pose proof root_two. set (X := rivals_of C s).
  assert (rival : X ⊆ rivals C) by (unfold X, rivals_of; sets).
  destruct (empty_or_greatest X (share C s)) as [-> | (o & Ho & first)]; [rewrite sum_empty; lra|].
  rewrite (sum_remove o) by easy. destruct (empty_or_greatest (X ∖ single o) (share C s)) as [-> | (a & Ha & second)].
  { rewrite sum_empty. pose proof (pay_range s o (rival o Ho)). lra. }
  rewrite (sum_remove a) by easy. destruct (two_shares_sum s o a Hs Ho Ha) as (room & rest_nonneg).
  fold X in room, rest_nonneg.
  set (rest := X ∖ single o ∖ single a) in *. set (p1 := share C s o) in *. set (p2 := share C s a) in *.
  assert (range : forall e, e ∈ X -> 0 <= share C s e <= 1) by (intros; apply share_range; auto).
  assert (order : 0 <= p2 <= p1) by (split; [apply range | apply first]; sets).
  assert (later : sum rest (pay s) <= INR (size rest) * (1 - c κ p1) + 0.285 * sum rest (share C s)).
  { rewrite <- sum_const, <- sum_scale, <- sum_plus. apply sum_le. intros e He. unfold rest in He.
    unfold pay. rewrite (competition_is_greatest s o e first Ho) by sets. fold p1.
    assert (0 <= share C s e <= p2) by (split; [apply range | apply second]; sets).
    assert (0 <= sum (rest ∖ single e) (share C s))
      by (apply sum_nonneg; intros ? in_rest; apply range; unfold rest in in_rest; sets).
    rewrite (sum_remove e rest) in room by easy. apply (later_share κ κ_range); lra. }
  assert (few : INR (size rest) <= INR k - 2).
  { pose proof (le_INR (size X) _ (K2 _ C s Hs)) as few.
    rewrite (size_remove o), (size_remove a), !plus_INR in few by easy. simpl (INR 1) in few. fold rest in few. lra. }
  assert (INR (size rest) * (1 - c κ p1) <= (INR k - 2) / 2 + (0.172 - κ) * (1 / 2 - p1)).
  { rewrite <- κ_value. pose proof (c_range κ κ_range p1 (range o Ho)).
    apply Rle_trans with ((INR k - 2) * (1 - c κ p1)); [apply Rmult_le_compat_r | unfold c]; lra. }
  unfold pay at 1 2. rewrite (competition_is_greatest s o a first Ho) by sets. fold p1 p2.
  pose proof (two_shares κ κ_range p1 p2 (competition s o) order ltac:(lra) (competition_range s o)). lra.
Qed.
End Sharper.

Lemma paths_bound {G : Ground} k : (3 <= k)%nat -> rivals_weigh_at_most k (sqrt 2 + (INR k - 2) / 2).
Proof. intros Hk C. apply (payments_bound C (pay C)); [now apply rival_is_paid | now apply member_pays]. Qed.

Section Theorem_3.
Context {G : Ground} (k : nat) (indep : set -> Prop) (f : set -> R) (ε : R) (S0 : set) (order : list element) (S : set).
Hypotheses (Hk : (3 <= k)%nat) (exchange : k_exchange k indep) (Hf : monotone_submodular f) (Hε : 0 <= ε).
Hypotheses (start : is_start indep f S0) (ordered : is_order order).
Hypothesis optimal : local_optimum k indep f (alpha k f ε S0) order S.

Lemma sharper_bound O : indep O -> f O <= (INR k / 2 + sqrt 2 + ε) * f S.
Proof.
  replace (INR k / 2 + sqrt 2) with (sqrt 2 + (INR k - 2) / 2 + 1) by lra. pose proof (pos_INR k). pose proof root_two.
  eapply submodular_gap; eauto using paths_bound; lra.
Qed.

Lemma sharper_bound_linear : linear f -> forall O, indep O -> f O <= (INR k / 2 + sqrt 2 - 1 + ε) * f S.
Proof.
  replace (INR k / 2 + sqrt 2 - 1) with (sqrt 2 + (INR k - 2) / 2) by lra. intro. pose proof root_two.
  pose proof (le_INR _ _ Hk). simpl in *. eapply linear_gap; eauto using paths_bound; lra.
Qed.
End Theorem_3.
