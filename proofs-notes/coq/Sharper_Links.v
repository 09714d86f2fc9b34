(** Lemma C of ../payments.md, and what it says of picks: rivals that share members must have large deficits. *)
From Coq Require Import Classical_Prop.
From KExchange Require Import Sharper_Picks Sets Section4_Shares.

Definition one_if (b : bool) := if b then 1 else 0.

Section Links.
Context {G : Ground} {k : nat} (C : conflicts k).
Hypothesis k_positive : (1 <= k)%nat.

Let displaced A := union_over A (Y C).
Let no_better A := sum A (fun o => x C o ^ 2) <= sum (displaced A) (fun s => w C s ^ 2).

(** ** Any k rivals, however many members they displace *)

Lemma fewer_than_k A : A ⊆ rivals C -> (size A < k)%nat -> no_better A.
Proof.
  intros sub few. apply no_improvement; [easy | lia|].
  enough (size (union_over A (Y C)) <= size A * k)%nat by nia. apply INR_le. rewrite mult_INR, size_sum, <- sum_const.
  pose proof (overlap C A ∅ (fun _ => 1) (fun _ => Rle_0_1)) as H. rewrite sum_empty, Rplus_0_r in H.
  apply (Rle_trans _ _ _ H), sum_le. intros o Ho%sub. rewrite <- size_sum. now apply le_INR, K1.
Qed.

Lemma two_parts A B : A ⊆ rivals C -> (size A <= k)%nat -> B ⊆ A -> (0 < size B < size A)%nat ->
  (forall o s, o ∈ (A ∖ B) -> s ∈ (Y C o) -> ~ s ∈ (displaced B)) -> no_better A.
Proof.
  intros sub few part sizes apart. assert (split : forall g, sum A g = sum B g + sum (A ∖ B) g).
  { intro g. rewrite (sum_split B). do 2 f_equal. sets. }
  assert (size A = size B + size (A ∖ B))%nat by (apply INR_eq; now rewrite plus_INR, !size_sum).
  assert (no_better B /\ no_better (A ∖ B)) as (one & two) by (split; apply fewer_than_k; (lia || sets)).
  unfold no_better in *. rewrite split. apply (Rle_trans _ _ _ (Rplus_le_compat _ _ _ _ one two)). rewrite <- sum_union.
  - apply sum_subset; [|intro; apply pow2_ge_0].
    intros s [(o & Ho & Hs)%in_union_over | (o & Ho & Hs)%in_union_over]%orb_prop; apply in_union_over; exists o;
      (split; [|easy]); [auto | now apply andb_prop in Ho].
  - apply set_ext. intro s. apply not_true_is_false. intros (? & (o & Ho & Hs)%in_union_over)%andb_prop.
    now apply (apart o s).
Qed.

(** Grow a connected part. Either it takes in all of A, which is then a k-replacement, or A falls in two. *)
Lemma any_k_rivals A : A ⊆ rivals C -> (size A <= k)%nat -> no_better A.
Proof.
  intros sub few. destruct (empty_or_greatest A (x C)) as [-> | (a & Ha & _)].
  { apply fewer_than_k; [easy | now rewrite size_empty]. }
  apply NNPP. intro better.
  assert (grow : forall j, (j < size A)%nat ->
    exists B, B ⊆ A /\ size B = S j /\ (size (displaced B) <= k + j * (k - 1))%nat).
  { induction j as [|j IH]; intros small.
    - exists (single a). split; [sets|]. split; [apply size_single|]. rewrite Nat.add_0_r.
      apply Nat.le_trans with (size (Y C a)); [apply size_subset | now apply K1, sub].
      now intros s (o & ->%in_single & Hs)%in_union_over.
    - destruct IH as (B & part & count & near); [lia|]. apply NNPP. intro stuck.
      apply better, (two_parts A B); [easy .. | lia|]. intros o s Ho Hs shared. apply stuck. exists (B ∪ single o).
      split; [sets|]. split.
      + rewrite (size_remove o), <- count by sets. simpl. do 2 f_equal. sets.
      + pose proof (K1 _ C o ltac:(apply sub; sets)) as own. rewrite (size_remove s) in own by easy.
        pose proof (size_union (displaced B) (Y C o ∖ single s)).
        enough (size (displaced (B ∪ single o)) <= size (displaced B ∪ Y C o ∖ single s))%nat by lia.
        apply size_subset. intros t (b & [Hb | ->%in_single]%orb_prop & Ht)%in_union_over; [|sets].
        apply orb_true_intro. left. apply in_union_over. eauto. }
  pose proof (size_remove a A Ha). destruct (grow (size A - 1)%nat) as (B & part & count & near); [lia|].
  replace B with A in near; [apply better, no_improvement; [easy .. | unfold displaced in near; nia]|].
  apply set_ext. intro o. destruct (B o) eqn:E; [auto|]. apply not_true_is_false. intro Ho.
  pose proof (size_remove o A Ho). pose proof (size_subset B (A ∖ single o) ltac:(sets)). lia.
Qed.

(** ** Lemma C *)

(** Rivals are taken [times] times each, and members M times. Add up the sets of those taken at least once, twice, … *)
Lemma level_sets A most : A ⊆ rivals C -> (size A <= k)%nat -> forall times M,
  (forall o, times o <= most)%nat -> (forall s, 0 <= M s) -> (forall o s, s ∈ (Y C o) -> INR (times o) <= M s) ->
  sum A (fun o => INR (times o) * x C o ^ 2) <= sum everything (fun s => M s * w C s ^ 2).
Proof.
  intros sub few. induction most as [|most IH]; intros times M bounded positive covers.
  { rewrite sum_zero; [apply sum_nonneg; intros s _; specialize (positive s); nra|].
    intros o _. specialize (bounded o). replace (times o) with 0%nat by lia. simpl. lra. }
  set (level := A ∩ (fun o => 0 <? times o)%nat).
  assert (top : no_better level) by (apply any_k_rivals; [|rewrite <- few; apply size_subset]; unfold level; sets).
  specialize (IH (fun o => pred (times o)) (fun s => M s - one_if (displaced level s))).
  eapply Rle_trans; [|eapply Rle_trans; [apply Rplus_le_compat; [exact top | apply IH]|]].
  - unfold level. rewrite sum_inter, <- sum_plus. apply sum_le. intros o _.
    destruct (times o); rewrite ?S_INR; simpl; lra.
  - intro o. specialize (bounded o). lia.
  - intro s. destruct (displaced level s) eqn:E; simpl; [|specialize (positive s); lra].
    apply in_union_over in E as (o & (_ & H%Nat.ltb_lt%le_INR)%andb_prop & Hs%covers). simpl in H. lra.
  - intros o s Hs%covers. destruct (times o); [|rewrite S_INR in Hs; destruct (displaced level s); simpl; lra].
    destruct (displaced level s) eqn:E; simpl; [|specialize (positive s); lra].
    apply in_union_over in E as (a & (_ & H%Nat.ltb_lt%le_INR)%andb_prop & Ha%covers). simpl in H. lra.
  - rewrite (sum_everywhere (displaced level)), <- sum_plus. apply sum_le. intros s _.
    destruct (displaced level s); simpl; lra.
Qed.

(** The number of places in the list that hold a rival of s other than o. *)
Definition other_places (l : list element) s o := add_up l (fun a => one_if (Y C a s && negb (same o a))).
Definition value (links : element -> R) := sum everything (fun s => links s * w C s ^ 2).

Lemma value_plus g h : value (fun s => g s + h s) = value g + value h.
Proof. unfold value. rewrite <- sum_plus. apply sum_ext. intros. lra. Qed.

Lemma sum_at s X g : s ∈ X -> sum X (fun t => one_if (same t s) * g t) = g s.
Proof.
  intros Hs. rewrite <- (sum_single s g). apply Rle_antisym; apply sum_compare; intro t; unfold single;
    (destruct (same_spec t s) as [-> | _]; [rewrite Hs | destruct (X t)]; simpl; lra).
Qed.

Lemma value_at s c : value (fun t => one_if (same t s) * c) = c * w C s ^ 2.
Proof. rewrite <- (sum_at s everything (fun t => c * w C t ^ 2)) by easy. apply sum_ext. intros. lra. Qed.

Lemma value_zero : value (fun _ => 0) = 0.
Proof. apply sum_zero. intros. lra. Qed.

(** [links s] adds up j - 1 over the links at s. All that matters of it is that it fits the places left by any rival. *)
Lemma lemma_C l links : (length l <= k)%nat -> Forall (fun o => o ∈ (rivals C)) l ->
  (forall s o, links s <= other_places l s o) -> value links <= add_up l (deficit C).
Proof.
  intros short real fit.
  set (times := fun (l : list element) o => length (filter (same o) l)).
  set (places := fun (l : list element) s => add_up l (fun a => one_if (Y C a s))).
  assert (count : forall s o, other_places l s o + one_if (Y C o s) * INR (times l o) = places l s).
  { intros s o. unfold times, places, other_places. clear. induction l as [|a l]; simpl; [lra|].
    destruct (same_spec o a) as [<- | _]; cbn [length]; rewrite ?S_INR, ?andb_true_r, ?andb_false_r; simpl; lra. }
  assert (deficits : forall X, (forall o, In o l -> o ∈ X) ->
    add_up l (deficit C) = value (places l) - sum X (fun o => INR (times l o) * x C o ^ 2)).
  { intro X. unfold times, places. clear. induction l as [|a l IH]; intros inside; cbn [add_up fold_right].
    - rewrite value_zero, sum_zero; [lra | simpl; intros; lra].
    - rewrite value_plus. unfold add_up in IH. rewrite IH by auto with datatypes. unfold deficit.
      replace (sum (Y C a) _) with (value (fun s => one_if (Y C a s)))
        by (rewrite sum_everywhere; apply sum_ext; intros s _; destruct (Y C a s); simpl; lra).
      rewrite <- (sum_at a X (fun o => x C o ^ 2)) by auto with datatypes.
      match goal with |- _ - ?A + (_ - ?B) = _ - ?S => enough (S = A + B) by lra end.
      rewrite <- sum_plus. apply sum_ext. intros o _. cbn [filter].
      destruct (same o a); cbn [length]; rewrite ?S_INR; simpl; lra. }
  rewrite (deficits (of_list l)) by apply in_of_list.
  enough (sum (of_list l) (fun o => INR (times l o) * x C o ^ 2) <= value (fun s => places l s - links s)).
  { enough (value (places l) = value (fun s => places l s - links s) + value links) by lra.
    rewrite <- value_plus. apply sum_ext. intros. lra. }
  apply (level_sets _ (length l)).
  - intros o Ho%in_of_list. now apply (proj1 (Forall_forall _ _) real).
  - rewrite <- short. clear. induction l as [|a l]; [apply Nat.eq_le_incl, size_empty|].
    rewrite of_list_cons, size_union, size_single. simpl. lia.
  - intro o. unfold times. clear. induction l as [|a l]; simpl; [|destruct (same o a); simpl]; lia.
  - intro s. specialize (count s s). specialize (fit s s). pose proof (pos_INR (times l s)).
    destruct (Y C s s); simpl in count; lra.
  - intros o s Hs. specialize (count s o). specialize (fit s o). rewrite Hs in count. simpl in count. lra.
Qed.

(** ** Arms *)

(** A pick at s from the rivals X, which sums to σ, has arms with this many heads. The heads are not yet linked. *)
Definition arms s (X : set) cost σ := exists l links heads,
  (length l <= cost)%nat /\ Forall (fun o => o ∈ (rivals C)) l /\
  (forall t o, links t + one_if (same t s) * (heads - one_if (X o)) <= other_places l t o) /\
  add_up l (deficit C) - value links <= (heads - σ) * w C s ^ 2.

Lemma no_arm s X cost σ : σ * w C s ^ 2 <= 0 -> arms s X cost σ.
Proof.
  clear k_positive.
  intros H. exists [], (fun _ => 0), 0. rewrite value_zero. repeat split; [simpl; lia | easy | | simpl in *; lra].
  intros t o. unfold other_places. destruct (same t s), (X o); simpl; lra.
Qed.

Lemma short_arm s X cost σ a : a ∈ X -> a ∈ (rivals_of C s) -> (1 <= cost)%nat ->
  σ * w C s ^ 2 <= w C s ^ 2 - deficit C a -> arms s X cost σ.
Proof.
  clear k_positive.
  intros HX (Ha & Hs)%andb_prop room H. exists [a], (fun _ => 0), 1. rewrite value_zero.
  repeat split; [easy | auto | | simpl in *; lra]. intros t o. unfold other_places, next_to in *. simpl.
  split_same; rewrite ?HX, ?Hs; unfold one_if; repeat destruct (Y C _ _); clear HX; try destruct (X _); simpl; lra.
Qed.

Lemma long_arm s X σ a t b : a ∈ X -> a ∈ (rivals_of C s) -> t <> s -> t ∈ (Y C a) -> b <> a -> b ∈ (rivals_of C t) ->
  σ * w C s ^ 2 <= w C s ^ 2 - deficit C a + (w C t ^ 2 - deficit C b) -> arms s X 2 σ.
Proof.
  clear k_positive.
  intros HX (Ha & Hs)%andb_prop ts Ht ba (Hb & Hbt)%andb_prop H. exists [a; b], (fun u => one_if (same u t) * 1), 1.
  rewrite value_at. repeat split; [easy | auto | | simpl in *; lra]. intros u o. unfold other_places, next_to in *.
  simpl.
  split_same; try easy; rewrite ?HX, ?Hs, ?Ht, ?Hbt; repeat destruct (Y C _ _); clear HX; try destruct (X _); simpl;
    lra.
Qed.

Lemma more_arms s X Z cost cost' σ τ a : a ∈ Z -> X ⊆ Z ∖ single a ->
  arms s (single a) cost σ -> arms s X cost' τ -> arms s Z (cost + cost') (σ + τ).
Proof.
  clear k_positive.
  intros Ha sub (l & links & i & short & real & fit & H) (l' & links' & j & short' & real' & fit' & H').
  exists (l ++ l'), (fun t => links t + links' t), (i + j). rewrite app_length, Forall_app, add_up_app, value_plus.
  repeat split; [lia | easy .. | | lra]. intros t o. specialize (fit t o). specialize (fit' t o).
  unfold other_places in *. rewrite add_up_app.
  assert (one_if (single a o) + one_if (X o) <= one_if (Z o)).
  { destruct (single a o) eqn:A, (X o) eqn:B, (Z o) eqn:D; simpl; try lra; exfalso; specialize (sub o); sets. }
  destruct (same t s); simpl in *; lra.
Qed.

(** Inequality (2): link the heads. *)
Lemma arms_at_one s X cost σ : arms s X cost σ -> (cost <= k)%nat -> σ * w C s ^ 2 <= w C s ^ 2.
Proof.
  intros (l & links & i & short & real & fit & H) cheap.
  pose proof (lemma_C l (fun t => links t + one_if (same t s) * (i - 1)) ltac:(lia) real) as cover.
  rewrite value_plus, value_at in cover. enough (value links + (i - 1) * w C s ^ 2 <= add_up l (deficit C)) by lra.
  apply cover. intros t o. specialize (fit t o). destruct (same t s), (X o); simpl in *; lra.
Qed.

(** The last bound of (4): link o with the heads at s, and with the heads at t. *)
Lemma arms_at_two o s t cost cost' σ τ : o ∈ (rivals C) -> s ∈ (Y C o) -> t ∈ (Y C o) -> s <> t ->
  arms s (rivals_of C s ∖ single o) cost σ -> arms t (rivals_of C t ∖ single o) cost' τ -> (1 + cost + cost' <= k)%nat
    ->
  σ * w C s ^ 2 + τ * w C t ^ 2 <= deficit C o.
Proof.
  intros Ho Hs Ht st (l & links & i & short & real & fit & H) (l' & links' & j & short' & real' & fit' & H') cheap.
  eassert (cover : value (fun u => links u + one_if (same u s) * i + (links' u + one_if (same u t) * j)) <= _).
  { apply (lemma_C (o :: l ++ l')); [simpl; rewrite app_length; lia | constructor; [|apply Forall_app]; easy|].
    intros u a. specialize (fit u a). specialize (fit' u a). unfold other_places in *.
    change (o :: l ++ l') with ([o] ++ l ++ l'). rewrite !add_up_app. revert fit fit'.
    generalize (add_up l (fun b => one_if (Y C b u && negb (same a b)))).
    generalize (add_up l' (fun b => one_if (Y C b u && negb (same a b)))). unfold diff, single. simpl. clear H H'.
    destruct (same a o), (same_spec u s), (same_spec u t); try congruence; try subst u; rewrite ?Hs, ?Ht;
      try destruct (Y C o u); destruct (rivals_of C s a), (rivals_of C t a); simpl; intros; lra. }
  change (o :: l ++ l') with ([o] ++ l ++ l') in cover. rewrite !value_plus, !value_at, !add_up_app in cover.
  simpl in *. lra.
Qed.
End Links.
