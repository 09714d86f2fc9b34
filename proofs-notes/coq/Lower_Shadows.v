(** The shadow construction of ../lower-bounds.md: a linear example of ratio ρ gives submodular ones whose ratios tend
    to 1 + ρ. Here each of the m shadows covers a part 1/m of every member, and the rivals shrink
    by the factor 1 - 1/m. *)
From Coq Require Import FinFun.
From KExchange Require Import Sets Instances Section3_Weights Connectivity.

Section Linear.
Context {G : Ground} (k : nat) (uses : element -> list nat) (w : element -> R) (S : set).

Lemma sum_with (X : set) e g : sum (X ∪ single e) g = sum X g + if X e then 0 else g e.
Proof.
  destruct (X e) eqn:E; [replace (X ∪ single e) with X by sets; lra | now rewrite sum_union, sum_single by sets].
Qed.

Lemma sum_submodular : (forall e, 0 <= w e) -> monotone_submodular (fun X => sum X w).
Proof. repeat split; intros; [now apply sum_nonneg | now apply sum_subset | right; apply sum_modular]. Qed.

Lemma linear_weight order (base X : set) e : base e = false -> weight (fun X => sum X w) 0 order base X e = w e.
Proof.
  intros H. unfold weight, gain. rewrite no_rounding, sum_with. unfold union, inter.
  rewrite H, not_before_itself, andb_false_r. simpl. lra.
Qed.

(** No new elements outweigh the members that they displace. *)
Definition unbeaten := forall A B, A ⊆ everything ∖ S -> k_replacement k (packing uses) S A B ->
  sum A (fun e => w e ^ 2) <= sum B (fun e => w e ^ 2).

Lemma cancel A B : unbeaten -> k_replacement k (packing uses) S A B ->
  sum (A ∖ S) (fun e => w e ^ 2) <= sum (B ∖ A) (fun e => w e ^ 2).
Proof.
  intros H (sub & apart & few & few' & feasible). apply H; [sets|]. repeat split; [sets | sets | | |].
  - rewrite <- few. apply size_subset. sets.
  - rewrite <- few'. apply size_subset. sets.
  - now replace (S ∖ (B ∖ A) ∪ A ∖ S) with (S ∖ B ∪ A) by sets.
Qed.

Lemma common_part A B : k_replacement k (packing uses) S A B -> A ∩ S = B ∩ A.
Proof. intros (sub & apart & _). apply set_ext. intro e. specialize (sub e). specialize (apart e). sets. Qed.

Lemma linear_optimum order : local_optimum k (packing uses) (fun X => sum X w) 0 order S <-> packing uses S /\ unbeaten.
Proof.
  assert (squares : forall A B, k_replacement k (packing uses) S A B ->
    w2_added (fun X => sum X w) 0 order S A B = sum A (fun e => w e ^ 2) /\
    w2_removed (fun X => sum X w) 0 order S B = sum B (fun e => w e ^ 2)).
  { intros A B (_ & apart & _).
    split; apply sum_ext; intros e He; rewrite linear_weight; auto using not_true_is_false. }
  split; intros (HS & H); (split; [easy|]); intros A B.
  - intros _ swap. apply Rnot_gt_le. destruct (squares A B swap) as (<- & <-). intro. now apply (H A B).
  - intros (swap & better). destruct (squares A B swap) as (EA & EB). pose proof (cancel A B H swap).
    rewrite EA, EB, (sum_split S A), (sum_split A B), (common_part A B swap) in better. lra.
Qed.
End Linear.

Definition linear_example k ρ := exists (G : Ground) uses w (S O : set),
  (forall e, (length (uses e) <= k)%nat) /\ (forall e, 0 <= w e) /\ packing uses S /\ unbeaten k uses w S /\
  packing uses O /\ O ⊆ everything ∖ S /\ 0 < sum S w /\ ρ * sum S w <= sum O w.

Lemma NoDup_append {T} (l m : list T) : NoDup l -> NoDup m -> (forall a, In a l -> ~ In a m) -> NoDup (l ++ m).
Proof. induction 1; simpl; intros ? apart; [easy|]. constructor; [rewrite in_app_iff; firstorder | auto]. Qed.

(** ** Two ground sets side by side *)

Section Joined.
Variables G H : Ground.

Definition joined : Ground.
Proof.
  refine {| element := @element G + @element H; elements := map inl (@elements G) ++ map inr (@elements H);
            same a b := match a, b with inl a, inl b => same a b | inr a, inr b => same a b | _, _ => false end |}.
  - abstract (intros []; apply in_or_app; [left | right]; apply in_map, elements_all).
  - abstract (apply NoDup_append; [apply Injective_map_NoDup; [now intros a b [=] | apply elements_once] ..|];
      now intros x (a & <- & _)%in_map_iff (b & ? & _)%in_map_iff).
  - abstract (intros [a | a] [b | b]; try destruct (same_spec a b); constructor; congruence).
Defined.

Definition left_part (X : @set joined) : @set G := fun e => X (inl e).
Definition right_part (X : @set joined) : @set H := fun e => X (inr e).
Definition both (X : @set G) (Y : @set H) : @set joined := fun e => match e with inl e => X e | inr e => Y e end.

Lemma sum_joined X g : sum X g = sum (left_part X) (fun e => g (inl e)) + sum (right_part X) (fun e => g (inr e)).
Proof.
  rewrite !sum_total. unfold left_part, right_part. simpl.
  induction (@elements G) as [|a l IH]; simpl; [|lra]. induction (@elements H) as [|a l IH]; simpl; lra.
Qed.

Lemma size_joined X : size X = (size (left_part X) + size (right_part X))%nat.
Proof. apply INR_eq. rewrite plus_INR, !size_sum. apply sum_joined. Qed.

Lemma left_first a b : before (@elements joined) (inr b) (inl a) = true.
Proof.
  pose proof (elements_all a) as listed. simpl. induction (@elements G) as [|c l IH]; [easy|].
  simpl. unfold union, single. simpl. destruct (same_spec a c); [easy|]. apply IH. destruct listed; congruence.
Qed.
End Joined.

Arguments left_part {G H}.
Arguments right_part {G H}.
Arguments both {G H}.

Section Shadows.
Variables (G H : Ground) (k : nat) (uses : @element G -> list nat) (w : @element G -> R) (S : @set G) (μ : R).
Hypotheses (w_nonneg : forall e, 0 <= w e) (HS : packing uses S) (optimal : unbeaten k uses w S).
Hypotheses (μ_range : 0 <= μ <= 1) (μ_whole : INR (@n H) * μ = 1) (many : INR k * INR (@n G) ^ 2 * μ <= 1).
Let J := joined G H.
Implicit Types X Y : @set J.

Definition shadow_uses (e : @element J) := match e with inl e => uses e | inr _ => [] end.
Let w_member e := if S e then w e else 0.
Let w_rival e := if S e then 0 else w e.
Let lost X := sum S w - sum (left_part X) w_member.
Let bare X := 1 - sum (right_part X) (fun _ => μ).
Definition shadowed X := sum S w - lost X * bare X + (1 - μ) * sum (left_part X) w_rival.

Let weights_nonneg : (forall e, 0 <= w_member e) /\ (forall e, 0 <= w_rival e).
Proof. unfold w_member, w_rival. split; intro e; destruct (S e); auto; lra. Qed.

Lemma lost_value X : lost X = sum (S ∖ left_part X) w.
Proof.
  unfold lost, w_member. rewrite <- sum_inter, (sum_split (left_part X) S).
  replace (left_part X ∩ S) with (S ∩ left_part X) by (clear; sets). lra.
Qed.

Lemma ranges X : 0 <= lost X <= sum S w /\ 0 <= bare X <= 1.
Proof.
  rewrite lost_value. split; [split; [now apply sum_nonneg | apply sum_subset; [clear; sets | easy]]|].
  unfold bare. rewrite sum_const. pose proof (le_INR _ _ (size_le_n (right_part X))).
  pose proof (pos_INR (size (right_part X))). clear many. nra.
Qed.

Lemma falling X Y : X ⊆ Y -> lost Y <= lost X /\ bare Y <= bare X /\
  sum (left_part X) w_rival <= sum (left_part Y) w_rival.
Proof.
  intros sub. unfold lost, bare. repeat split; try apply Rplus_le_compat_l, Ropp_le_contravar;
    apply sum_subset; try easy; intro e; apply sub.
Qed.

Lemma shadowed_submodular : monotone_submodular shadowed.
Proof.
  unfold shadowed. clear many. repeat split.
  - intros X. pose proof (ranges X). pose proof (sum_nonneg (left_part X) w_rival (fun e _ => proj2 weights_nonneg e)).
    nra.
  - intros X Y sub%falling. pose proof (ranges Y). nra.
  - intros X Y. destruct (falling X (X ∪ Y)) as (? & ? & _), (falling Y (X ∪ Y)) as (? & ? & _); try (clear; sets).
    pose proof (sum_modular (left_part X) (left_part Y)) as modular.
    change (left_part X ∪ left_part Y) with (left_part (X ∪ Y)) in modular.
    change (left_part X ∩ left_part Y) with (left_part (X ∩ Y)) in modular.
    replace (lost (X ∩ Y)) with (lost X + lost Y - lost (X ∪ Y)) by (specialize (modular w_member); unfold lost; lra).
    replace (bare (X ∩ Y)) with (bare X + bare Y - bare (X ∪ Y)).
    + specialize (modular w_rival). apply (f_equal (Rmult (1 - μ))) in modular.
      assert (0 <= (lost X - lost (X ∪ Y)) * (bare Y - bare (X ∪ Y))) by (apply Rmult_le_pos; lra).
      assert (0 <= (lost Y - lost (X ∪ Y)) * (bare X - bare (X ∪ Y))) by (apply Rmult_le_pos; lra). lra.
    + pose proof (sum_modular (right_part X) (right_part Y) (fun _ => μ)) as E. unfold bare.
      change (right_part (X ∪ Y)) with (right_part X ∪ right_part Y).
      change (right_part (X ∩ Y)) with (right_part X ∩ right_part Y). lra.
Qed.

Lemma old_gain X e : gain shadowed X (inl e) = if X (inl e) then 0 else w_member e * bare X + (1 - μ) * w_rival e.
Proof.
  unfold gain, shadowed, lost, bare. change (left_part (X ∪ _)) with (left_part X ∪ single e).
  replace (right_part (X ∪ _)) with (right_part X) by (apply set_ext; intro; symmetry; apply orb_false_r).
  rewrite !sum_with. change (left_part X e) with (X (inl e)). destruct (X (inl e)); ring.
Qed.

Lemma shadow_gain X i : gain shadowed X (inr i) = if X (inr i) then 0 else lost X * μ.
Proof.
  unfold gain, shadowed, lost, bare. change (right_part (X ∪ _)) with (right_part X ∪ single i).
  replace (left_part (X ∪ _)) with (left_part X) by (apply set_ext; intro; symmetry; apply orb_false_r).
  rewrite !sum_with. change (right_part X i) with (X (inr i)). destruct (X (inr i)); ring.
Qed.

Lemma shadow_packing X : packing shadow_uses X <-> packing uses (left_part X).
Proof.
  split; [intros P a b r Ha Hb ra rb; now injection (P (inl a) (inl b) r Ha Hb ra rb)|].
  intros P [a|] [b|] r Ha Hb ra rb; try easy. f_equal. now apply (P a b r).
Qed.

Lemma square_of_sum (D : @set G) : sum D w ^ 2 <= INR (@n G) ^ 2 * sum D (fun e => w e ^ 2).
Proof.
  destruct (empty_or_greatest D w) as [-> | (a & Ha & top%sum_le)]; [rewrite !sum_empty; lra|].
  rewrite sum_const in top. pose proof (le_INR _ _ (size_le_n D)). pose proof (w_nonneg a).
  apply Rle_trans with ((INR (@n G) * w a) ^ 2); [apply pow_incr; split; [now apply sum_nonneg | clear many; nra]|].
  rewrite Rpow_mult_distr. apply Rmult_le_compat_l, (term_le_sum a D (fun e => w e ^ 2)); auto using pow2_ge_0.
Qed.

Lemma shadowed_optimum : local_optimum k (packing shadow_uses) shadowed 0 (@elements J) (both S ∅).
Proof.
  split; [now apply shadow_packing|]. intros A B ((sub & apart & few & few' & feasible%shadow_packing) & better).
  rewrite (size_joined G H) in few, few'. assert (swap : k_replacement k (packing uses) S (left_part A) (left_part B)).
  { repeat split; [intro e; apply (sub (inl e)) | intro e; apply (apart (inl e)) | lia | lia | exact feasible]. }
  pose proof (cancel _ _ _ _ _ _ optimal swap) as light. pose proof (square_of_sum (left_part B ∖ left_part A)) as wide.
  set (D := sum (left_part B ∖ left_part A) (fun e => w e ^ 2)) in *.
  assert (D_nonneg : 0 <= D) by (apply sum_nonneg; intros; apply pow2_ge_0).
  revert better. apply Rle_not_gt. unfold w2_added, w2_removed, weight.
  rewrite !(sum_joined G H), (sum_split S (left_part A)), (sum_split (left_part A) (left_part B)).
  rewrite (sum_zero (right_part B)) by now intros e ?%sub.
  rewrite Rplus_0_r, Rplus_assoc, <- (common_part _ _ _ _ _ swap).
  assert (member : forall e, e ∈ S -> round 0 (gain shadowed (∅ ∪ both S ∅ ∩ before (@elements J) (inl e)) (inl e)) =
    w e).
  { intros e He. rewrite no_rounding, old_gain. unfold bare. rewrite sum_zero by easy. unfold union, inter.
    rewrite (@not_before_itself J), andb_false_r. unfold w_member, w_rival. rewrite He. simpl. lra. }
  assert (old : forall X e, round 0 (gain shadowed X (inl e)) ^ 2 <= (if S e then 1 else 1 - μ) * w e ^ 2).
  { intros X e. rewrite no_rounding, old_gain. unfold w_member, w_rival. destruct (ranges X) as (_ & range).
    pose proof (pow2_ge_0 (w e)) as pos.
    assert (bare X ^ 2 <= 1 /\ (1 - μ) ^ 2 <= 1 - μ) as squares by (clear - range μ_range; nra).
    clear - pos squares μ_range. destruct (X (inl e)), (S e); nra. }
  apply Rplus_le_compat.
  { apply sum_le. intros e (_ & He)%andb_prop. eapply Rle_trans; [apply old|]. rewrite member, He by easy. lra. }
  rewrite (sum_ext (left_part B ∖ left_part A) _ (fun e => w e ^ 2))
    by (intros e (He%sub & _)%andb_prop; now rewrite member).
  fold D. replace D with ((1 - μ) * D + μ * D) by ring. apply Rplus_le_compat.
  - eapply Rle_trans; [|apply Rmult_le_compat_l, light; lra]. rewrite <- sum_scale. apply sum_le.
    intros e (_ & He%negb_true_iff)%andb_prop. eapply Rle_trans; [apply old | now rewrite He; right].
  - apply Rle_trans with (INR k * (μ ^ 2 * (INR (@n G) ^ 2 * D)));
      [|assert (pos : 0 <= μ * D) by (now apply Rmult_le_pos); clear - many pos; nra].
    assert (pos : 0 <= μ ^ 2 * (INR (@n G) ^ 2 * D)) by auto using Rmult_le_pos, pow2_ge_0.
    eapply Rle_trans; [|apply Rmult_le_compat_r, (le_INR (size (right_part A))); [easy | lia]].
    rewrite <- sum_const. apply sum_le. intros i _. rewrite no_rounding, shadow_gain, lost_value.
    replace (S ∖ left_part _) with (left_part B ∖ left_part A).
    + destruct (union _ _ _); [lra|]. clear - wide. pose proof (pow2_ge_0 μ). nra.
    + apply set_ext. intro e. specialize (sub (inl e)). unfold left_part, union, inter, diff. rewrite (left_first G H).
      simpl in sub |- *. clear - sub. lia.
Qed.

Lemma shadowed_values O : O ⊆ everything ∖ S ->
  shadowed (both S ∅) = sum S w /\ shadowed (both O everything) = sum S w + (1 - μ) * sum O w.
Proof.
  intros apart. unfold shadowed. split.
  - rewrite lost_value, (sum_zero (S ∖ _)), (sum_zero (left_part _)); [lra | | ]; unfold left_part, both, w_rival.
    + now intros e ->.
    + clear. sets.
  - replace (bare _) with 0.
    + rewrite (sum_ext (left_part _) w_rival w); [change (left_part _) with O; lra|].
      intros e He%apart. unfold w_rival. destruct (S e) eqn:E; [clear - He E; sets | easy].
    + unfold bare. rewrite sum_const. replace (size _) with (@n H); [lra|].
      unfold size, n. clear. induction (@elements H); simpl; auto.
Qed.
End Shadows.

Lemma shadows_add_one k ρ r : linear_example k ρ -> 0 < ρ -> r < 1 + ρ ->
  exists (G : Ground) uses f order S O,
    (forall e, (length (uses e) <= k)%nat) /\ monotone_submodular f /\ is_order order /\
    local_optimum k (packing uses) f 0 order S /\ packing uses O /\ 0 < f S /\ f O > r * f S.
Proof.
  intros (G & uses & w & S & O & small & Hw & HS & optimal & HO & apart & valuable & far) Hρ below.
  assert (Hc : 0 <= INR k * INR n ^ 2) by auto using Rmult_le_pos, pos_INR, pow2_ge_0. set (c := INR k * _) in *.
  destruct (archimed_cor1 (Rmin (/ (c + 1)) ((1 + ρ - r) / ρ))) as (m & (many & close)%Rmin_Rgt & pos%lt_0_INR);
    [apply Rmin_pos; [apply Rinv_0_lt_compat | apply Rdiv_lt_0_compat]; lra|].
  pose proof (Rinv_0_lt_compat _ pos). assert (whole : INR (@n (numbered m)) * / INR m = 1)
    by (unfold n; simpl; rewrite indices_length; field; lra).
  set (μ := / INR m) in *. apply (Rmult_gt_compat_r (c + 1)) in many; [|lra].
  apply (Rmult_gt_compat_r ρ) in close; [|easy].
  rewrite Rinv_l in many by lra. replace (_ / ρ * ρ) with (1 + ρ - r) in close by (field; lra).
  assert (range : 0 <= μ <= 1) by (clear far close; nra).
  exists (joined G (numbered m)), (shadow_uses G _ uses), (shadowed G _ w S μ), elements, (both S ∅),
    (both O everything).
  destruct (shadowed_values G (numbered m) w S μ whole O apart) as (-> & ->).
  repeat simple apply conj;
    [intros []; simpl; auto with arith | now apply shadowed_submodular | apply Permutation_refl |
    apply shadowed_optimum; try easy; fold c; lra | now apply shadow_packing | easy |].
  clear - close far valuable range. apply (Rmult_le_compat_l (1 - μ)) in far; nra.
Qed.
