(** Section 5 of the paper asks for tight examples. These are the bridge and the shadows of ../lower-bounds.md, for k = 1, 2 and 3.

    Two members are worth 1 each. A bridge clashes with both, and each has two pendants. Each of m shadows clashes with
    nothing and covers a part 1/m of both members, so shadows are worthless beside the members, and worth 2
    beside the rivals. *)
From Coq Require Import FinFun.
From KExchange Require Import Sets Instances Section1_Packing Section3_Weights Section4_LocalityGap
  Sharper_Bound.

Section Bridge.
Variable m : nat.

Inductive piece := member (side : bool) | bridge | pendant (side first : bool) | shadow (i : Fin.t m).

Definition core := [member true; member false; bridge; pendant true true; pendant true false; pendant false true;
  pendant false false].
Definition pieces := core ++ map shadow (indices m).

Lemma piece_eq_dec (a b : piece) : {a = b} + {a <> b}.
Proof. decide equality; auto using bool_dec, Fin.eq_dec. Qed.

Lemma pieces_all e : In e pieces.
Proof. destruct e as [[] | | [] [] | i]; simpl; try tauto. do 7 right. apply in_map, indices_all. Qed.

Lemma pieces_once : NoDup pieces.
Proof.
  repeat (apply NoDup_cons; [simpl; rewrite in_map_iff; firstorder discriminate|]).
  apply Injective_map_NoDup; [now intros a b [=] | apply indices_once].
Qed.

Lemma piece_eq_spec a b : reflect (a = b) (if piece_eq_dec a b then true else false).
Proof. destruct piece_eq_dec; now constructor. Qed.

Local Instance ground : Ground := Build_Ground piece pieces pieces_all pieces_once _ piece_eq_spec.

Implicit Types X A T : @set ground.

Variable k : nat.
Hypotheses (k_small : (k = 1 \/ k = 2 \/ k = 3)%nat) (m_positive : 0 < INR m) (many : / INR m <= 1 / 6).
Ltac each_k := let E := fresh in pose proof k_small as [E | [E | E]]; rewrite ?E; clear E.

(** A set keeps its first k resources. A rival that this leaves without its clashes is worth nothing. *)
Definition uses (e : element) : list nat := firstn k match e with
  | member true => [0; 2; 4] | member false => [1; 3; 5] | bridge => [2; 3]
  | pendant true true => [0] | pendant false true => [1] | pendant true false => [4] | pendant false false => [5]
  | shadow _ => [] end%nat.

Definition worth (e : element) := match e, k with
  | bridge, (2 | 3)%nat => 1 | pendant _ true, (1 | 2)%nat => 1 | pendant _ _, 3%nat => sqrt 2 / 2 | _, _ => 0 end.

Let μ := / INR m.
Definition part (e : element) := match e with shadow _ => μ | _ => 0 end.
Definition covered side (X : set) := if X (member side) then 1 else sum X part.
Definition f (X : set) := covered true X + covered false X + (1 - μ) * sum X worth.

Definition members : set := fun e => match e with member _ => true | _ => false end.
Definition shadows (X : set) := INR (length (filter X (map shadow (indices m)))).
Definition lost (X : set) := (if X (member true) then 0 else 1) + (if X (member false) then 0 else 1).

Let μ_range : 0 < μ <= 1 / 6.
Proof. split; [now apply Rinv_0_lt_compat | exact many]. Qed.

Lemma sum_pieces X g c : (forall i, g (shadow i) = c) ->
  sum X g = total core (fun e => if X e then g e else 0) + shadows X * c.
Proof.
  intros H. rewrite sum_total. unfold shadows. simpl. rewrite !Rplus_assoc, Rplus_0_l. repeat apply Rplus_eq_compat_l.
  induction (indices m) as [|i l IH]; simpl; [lra|]. rewrite IH, H.
  destruct (X (shadow i)); cbn [length]; rewrite ?S_INR; lra.
Qed.

Lemma shadows_all X : (forall i, X (shadow i) = true) -> sum X part = 1.
Proof.
  intros H. transitivity (sum everything part).
  - apply Rle_antisym; apply sum_compare; intros []; rewrite ?H; simpl; try destruct (X _); lra.
  - rewrite (sum_pieces _ _ μ) by easy. unfold shadows. replace (length _) with m; [simpl; unfold μ; field; lra|].
    rewrite <- (indices_length m) at 1. induction (indices m); simpl; auto.
Qed.

Lemma part_nonneg e : 0 <= part e.
Proof. destruct e; simpl; lra. Qed.

Lemma worth_nonneg e : 0 <= worth e.
Proof. pose proof (sqrt_pos 2). unfold worth. each_k; destruct e as [| | ? [] |]; lra. Qed.

Lemma part_range X : 0 <= sum X part <= 1.
Proof.
  split; [auto using sum_nonneg, part_nonneg|]. rewrite <- (shadows_all everything) by easy.
  now apply sum_subset, part_nonneg.
Qed.

Lemma covered_submodular side : monotone_submodular (covered side).
Proof.
  unfold covered. repeat split.
  - intros X. pose proof (part_range X). destruct (X _); lra.
  - intros X Y H. pose proof (part_range X). pose proof (sum_subset X Y part H part_nonneg).
    specialize (H (member side)).
    destruct (X _); [rewrite H by easy | destruct (Y _)]; lra.
  - intros X Y. pose proof (sum_modular X Y part).
    pose proof (sum_subset (X ∩ Y) X part ltac:(sets) part_nonneg).
    pose proof (sum_subset (X ∩ Y) Y part ltac:(sets) part_nonneg).
    unfold union at 1, inter at 1. destruct (X _), (Y _); simpl; lra.
Qed.

Lemma f_submodular : monotone_submodular f.
Proof.
  destruct (covered_submodular true) as (a1 & a2 & a3), (covered_submodular false) as (b1 & b2 & b3). unfold f.
  repeat split.
  - intros X. specialize (a1 X). specialize (b1 X). pose proof (sum_nonneg X worth (fun e _ => worth_nonneg e)). nra.
  - intros X Y H. specialize (a2 X Y H). specialize (b2 X Y H). pose proof (sum_subset X Y worth H worth_nonneg). nra.
  - intros X Y. specialize (a3 X Y). specialize (b3 X Y). pose proof (sum_modular X Y worth). nra.
Qed.

Lemma f_of_members X : X ⊆ members -> f X = 2 - lost X.
Proof.
  intros H. unfold f, covered, lost. rewrite !sum_zero by (now intros [] ?%H).
  destruct (X (member true)), (X (member false)); lra.
Qed.

Lemma member_weight side : weight f 0 pieces ∅ members (member side) = 1.
Proof.
  unfold weight, gain. rewrite no_rounding, !f_of_members by (try assert (members (member side) = true) by easy; sets).
  unfold lost, union, inter, single, empty. destruct side; simpl;
    repeat (destruct piece_eq_dec; try easy; cbv [union single empty same ground orb]); lra.
Qed.

(** The most that each piece can gain, squared, on top of a set that lacks [l] members. *)
Definition ceiling l (e : element) :=
  match e with member _ => 1 | shadow _ => l * μ / 3 | _ => (1 - μ) * worth e ^ 2 end.

Lemma gain_ceiling X e : gain f X e ^ 2 <= ceiling (lost X) e.
Proof.
  pose proof (gain_nonneg f f_submodular X e) as low. pose proof (part_range X).
  pose proof (sum_union_le X (single e) part part_nonneg) as parts.
  pose proof (sum_union_le X (single e) worth worth_nonneg) as worths. rewrite sum_single in parts, worths.
  assert (cover : forall side, covered side (X ∪ single e) - covered side X <=
                               if X (member side) then 0 else if same (member side) e then 1 else part e).
  { intros side. unfold covered, union at 1, single at 1. destruct (X _), (same _ _); simpl; lra. }
  pose proof (cover true) as a. pose proof (cover false) as b. clear cover parts.
  assert (gain f X e <= match e with member _ => 1 | shadow _ => lost X * μ | _ => (1 - μ) * worth e end) as high.
  { apply (Rmult_le_compat_l (1 - μ)) in worths; [|lra]. unfold gain, f, lost.
    destruct (@same_spec ground (member true) e), (@same_spec ground (member false) e), e as [[] | | |]; try congruence;
      destruct (X (member true)), (X (member false)); simpl part in *; try (change (worth _) with 0 in worths); lra. }
  eapply Rle_trans; [apply pow_incr; split; eassumption|]. clear - μ_range. pose proof (pow2_ge_0 (worth e)).
  assert ((1 - μ) ^ 2 <= 1 - μ) by nra. unfold lost.
  destruct e; unfold ceiling; [lra | nra | nra | destruct (X (member true)), (X (member false)); nra].
Qed.

(** At most k rivals never outweigh the members that they displace. *)
Lemma rivals_light A T : A ⊆ T -> packing uses T -> total core (fun e => if A e then 1 else 0) <= INR k ->
  total core (fun e => if A e then worth e ^ 2 else 0) <= lost T.
Proof.
  intros sub HT. pose proof (pow2_sqrt 2 ltac:(lra)) as two.
  assert (clash : forall side e, worth e <> 0 ->
  match e with bridge => True | pendant s _ => s = side | _ => False end ->
                                 T (member side) = true -> A e = false).
  { intros side e valuable near kept. apply not_true_is_false. intros He%sub.
    enough (exists r, In r (uses (member side)) /\ In r (uses e)) as (r & ra & rb)
      by (now rewrite <- (HT _ _ r kept He ra rb) in near).
    apply (in_meets uses). revert valuable. unfold meets, uses, worth.
    each_k; destruct e as [| | ? [] |], side; now subst. }
  assert (gone : forall side e, match e with bridge => True | pendant s _ => s = side | _ => False end ->
                                T (member side) = true -> (if A e then worth e ^ 2 else 0) = 0).
  { intros side e near kept.
    destruct (Req_dec (worth e) 0) as [-> | ?]; [destruct (A e); lra | now rewrite (clash side)]. }
  clear clash. unfold lost, core. cbn [total fold_right]. intros count.
  assert (few : (if A bridge then 1 else 0) + (if A (pendant true true) then 1 else 0) +
  (if A (pendant true false) then 1 else 0) +
                (if A (pendant false true) then 1 else 0) + (if A (pendant false false) then 1 else 0) <= INR k)
    by (destruct (A (member true)), (A (member false)); lra).
  revert few. replace (if A (member true) then _ else _) with 0 by (destruct (A (member true)); simpl; lra).
  replace (if A (member false) then _ else _) with 0 by (destruct (A (member false)); simpl; lra).
  destruct (T (member true)) eqn:T1, (T (member false)) eqn:T2;
    try rewrite (gone true bridge), !(gone true (pendant true _)) by easy;
    try rewrite ?(gone false bridge), !(gone false (pendant false _)) by easy;
    clear - k_small two; unfold worth; each_k; simpl INR; repeat destruct (A _); lra.
Qed.

Lemma members_independent : packing uses members.
Proof.
  intros [[] | | |] [[] | | |] r; try easy; unfold uses; each_k; simpl; lia.
Qed.

Lemma rivals_independent : packing uses (everything ∖ members).
Proof.
  intros [| | [] [] |] [| | [] [] |] r; try easy; unfold uses; each_k; simpl; lia.
Qed.

Lemma members_first side i : before pieces (shadow i) (member side) = true.
Proof.
  unfold pieces. rewrite (@before_app ground).
  destruct (@of_list ground core (shadow i)) eqn:E; [apply in_of_list in E; simpl in E; intuition easy|].
  apply orb_true_intro. left. apply in_of_list. destruct side; simpl; tauto.
Qed.

Lemma ceilings_sum A T : A ⊆ T -> packing uses T -> (size A <= k)%nat ->
  sum A (ceiling (lost T)) <= 2 - lost A + lost T.
Proof.
  intros sub HT small%le_INR. rewrite size_sum, (sum_pieces _ _ 1) in small by easy.
  assert (0 <= shadows A) by apply pos_INR. pose proof (rivals_light A T sub HT ltac:(lra)) as light.
  assert (0 <= total core (fun e => if A e then 1 else 0))
    by (clear; induction core as [|e l]; [simpl | rewrite (@total_cons ground); destruct (A e)]; lra).
  assert (few : shadows A <= 3) by (revert small; each_k; simpl INR; lra).
  assert (lost_nonneg : 0 <= lost T * μ) by (unfold lost; destruct (T (member true)), (T (member false)); lra).
  rewrite (sum_pieces _ _ (lost T * μ / 3)) by easy.
  replace (@total ground core _) with (2 - lost A + (1 - μ) * total core (fun e => if A e then worth e ^ 2 else 0));
    [clear - few light lost_nonneg μ_range; nra|].
  unfold lost at 1, core. cbn [total fold_right ceiling]. change (worth (member _)) with 0. clear.
  repeat destruct (A _); ring.
Qed.

Lemma members_optimal : local_optimum k (packing uses) f 0 pieces members.
Proof.
  split; [exact members_independent|]. intros A B ((sub & apart & small & _ & HT) & better).
  set (T := members ∖ B ∪ A) in *.
  assert (added : w2_added f 0 pieces members A B <= sum A (ceiling (lost T))).
  { apply sum_le. intros e _. unfold weight. rewrite no_rounding. eapply Rle_trans; [apply gain_ceiling|].
    destruct e; try apply Rle_refl. unfold ceiling, lost, T, union, inter. rewrite !members_first, !andb_true_r. lra. }
  assert (removed : w2_removed f 0 pieces members B = 2 - lost B).
  { unfold w2_removed. rewrite (sum_ext _ _ (fun e => if members e then 1 else 0)), (sum_pieces _ _ 0); try easy.
    - unfold lost. simpl. clear. repeat destruct (B _); lra.
    - intros [] He%sub; try easy. rewrite member_weight. simpl. lra. }
  pose proof (ceilings_sum A T ltac:(unfold T; sets) HT small). enough (lost T - lost A + lost B <= 0) by lra.
  generalize (apart (member true)) (apart (member false)). unfold lost, T, union, diff. clear. simpl.
  repeat destruct (A _); repeat destruct (B _); simpl; intuition lra.
Qed.

Definition limit := match k with 1%nat => 2 | 2%nat => 5 / 2 | _ => 3 / 2 + sqrt 2 end.

Lemma values : f members = 2 /\ f (everything ∖ members) = 2 * (limit - μ * (limit - 1)).
Proof.
  split; [rewrite f_of_members by easy; unfold lost; simpl; lra|].
  unfold f, covered. rewrite shadows_all, (sum_pieces _ _ 0) by easy. unfold limit, worth. simpl.
  each_k; lra.
Qed.
End Bridge.

Lemma tight_examples k ρ r : In (k, ρ) [(1%nat, 2); (2%nat, 5 / 2); (3%nat, 3 / 2 + sqrt 2)] -> r < ρ ->
  exists (G : Ground) uses f order S O,
    (forall e, (length (uses e) <= k)%nat) /\ monotone_submodular f /\ is_order order /\
    local_optimum k (packing uses) f 0 order S /\ packing uses O /\ 0 < f S /\ f O > r * f S.
Proof.
  intros row below. pose proof Sharper_Payments.root_two.
  assert ((k = 1 \/ k = 2 \/ k = 3)%nat /\ limit k = ρ /\ ρ <= 3) as (small & <- & at_most)
    by (destruct row as [[= <- <-] | [[= <- <-] | [[= <- <-] | []]]]; repeat split; auto; lra).
  destruct (archimed_cor1 (Rmin (1 / 6) ((limit k - r) / 2))) as (m & (many & close)%Rmin_Rgt & pos%lt_0_INR);
    [apply Rmin_pos; lra|].
  apply Rgt_lt, Rlt_le in many. exists (ground m), (uses m k), (f m k), (pieces m), (members m),
    (@diff (ground m) (@everything _) (members m)).
  destruct (values m k) as (-> & ->); try easy. apply Rinv_0_lt_compat in pos as pos'.
  repeat simple apply conj; auto using f_submodular, members_optimal, rivals_independent;
    [intro; apply firstn_le_length | apply Permutation_refl | lra | nra].
Qed.

Lemma exact_gaps k ρ r : In (k, ρ) [(1%nat, 2); (2%nat, 5 / 2); (3%nat, 3 / 2 + sqrt 2)] ->
  (forall (G : Ground) indep f order S O, k_exchange k indep -> monotone_submodular f -> is_order order ->
     local_optimum k indep f 0 order S -> indep O -> f O <= r * f S) <-> ρ <= r.
Proof.
  intros row. split.
  - intros bound. apply Rnot_lt_le. intros below.
    destruct (tight_examples k ρ r row below)
      as (G & uses & f & order & S & O & small%packing_is_exchange & ? & ? & ? & ? & _ & far).
    apply (Rgt_not_le _ _ far). eauto.
  - intros above G indep f order S O exchange Hf ordered optimal HO. pose proof (proj1 Hf S).
    enough (f O <= ρ * f S) by nra. destruct (start_exists indep f) as (S0 & start).
    rewrite <- (alpha_unrounded k f S0) in optimal.
    pose proof (fun Hk => theorem_4_4 k indep f 0 S0 order S Hk exchange Hf (Rle_refl 0) start ordered optimal O HO)
      as paper.
    pose proof (fun Hk => sharper_bound k indep f 0 S0 order S Hk exchange Hf (Rle_refl 0) start ordered optimal O HO)
      as ours.
    destruct row as [[= <- <-] | [[= <- <-] | [[= <- <-] | []]]];
      [specialize (paper ltac:(lia)) .. | specialize (ours ltac:(lia))]; simpl in *; lra.
Qed.
