(** Two more systems of section 1, as in ../systems.md: resources with capacities, and graphs with no large claw. *)
From KExchange Require Import Sets.
Local Open Scope nat_scope.

Section Sizes.
Context {G : Ground}.

Lemma size_split (P X : set) : size X = size (X ∩ P) + size (X ∖ P).
Proof. apply INR_eq. rewrite plus_INR, !size_sum. apply sum_split. Qed.

Lemma some_member (X : set) : 0 < size X -> exists a, a ∈ X.
Proof. destruct (empty_or_greatest X (fun _ => 0%R)) as [-> | (a & ? & _)]; [now rewrite size_empty | eauto]. Qed.

Lemma at_most_one (X : set) (b : bool) : (forall x y, x ∈ X -> y ∈ X -> b = true /\ x = y) -> size X <= Nat.b2n b.
Proof.
  intros H. destruct (Nat.eq_0_gt_0_cases (size X)) as [-> | (a & Ha)%some_member]; [lia|].
  destruct (H a a Ha Ha) as (-> & _). simpl. rewrite <- (size_single a). apply size_subset.
  intros e He. now apply in_single, H.
Qed.

Lemma union_over_grows C (Y Z : element -> set) : (forall e, Y e ⊆ Z e) -> union_over C Y ⊆ union_over C Z.
Proof. intros H x (e & ? & ?%H)%in_union_over. apply in_union_over. eauto. Qed.
End Sizes.

Section Capacities.
Context {G : Ground}.
Implicit Type resources : list (nat * list element).

Definition respects resources (X : set) :=
  Forall (fun '(capacity, users) => size (X ∩ of_list users) <= capacity) resources.
Definition rows_of {T} (rows : list (T * list element)) e := filter (fun row => of_list (snd row) e) rows.

Lemma respects_hereditary resources : hereditary (respects resources).
Proof.
  split.
  - apply Forall_forall. intros (c, l) _. change (size ∅ <= c). rewrite size_empty. lia.
  - intros X Y sub. apply Forall_impl. intros (c, l) <-. apply size_subset. sets.
Qed.

(** All but m of the entering elements P get partners of their own among the leaving ones Q. *)
Lemma pairing m j : forall P Q : set, size P <= m + j -> j <= size Q -> exists Y : element -> set,
  (forall e x, x ∈ (Y e) -> e ∈ P /\ x ∈ Q) /\ (forall e x e' x', x ∈ (Y e) -> x' ∈ (Y e') -> e = e' <-> x = x') /\
  forall C, size (C ∩ P) <= m + size (union_over C Y).
Proof.
  induction j as [|j IH]; intros P Q few enough.
  { exists (fun _ => ∅). split; [easy|]. split; [easy|]. intros C. rewrite (size_subset (C ∩ P) P) by sets. lia. }
  destruct (le_lt_dec (size P) (m + j)); [apply IH; lia|].
  destruct (some_member P) as (a & Ha), (some_member Q) as (b & Hb); try lia.
  rewrite (size_remove a) in few by easy. rewrite (size_remove b) in enough by easy.
  destruct (IH (P ∖ single a) (Q ∖ single b)) as (Y & inside & once & room); try lia.
  set (Z e := if same e a then single b else Y e). exists Z.
  assert (cases : forall e x, x ∈ (Z e) -> e = a /\ x = b \/ x ∈ (Y e) /\ e <> a /\ x <> b /\ e ∈ P /\ x ∈ Q).
  { intros e x. unfold Z. destruct (same_spec e a); [intros ?%in_single; auto | intros H; right].
    destruct (inside e x H). repeat split; try easy; try intros ->; sets. }
  split; [intros e x [(-> & ->) | ?]%cases; easy|]. split.
  { intros e x e' x' [|]%cases [|]%cases; [intuition congruence .. | now apply once]. }
  intros C. specialize (room C). assert (old : union_over C Y ⊆ union_over C Z ∖ single b).
  { intros x (e & He & H)%in_union_over. destruct (inside e x H). enough (x ∈ (union_over C Z)) by sets.
    apply in_union_over. exists e. unfold Z. destruct (same_spec e a); [sets | easy]. }
  apply size_subset in old. destruct (C a) eqn:E.
  - rewrite (size_remove a), (size_remove b (union_over C Z)); [| |sets].
    + replace (C ∩ P ∖ single a) with (C ∩ (P ∖ single a)) by sets. lia.
    + apply in_union_over. exists a. unfold Z. destruct (same_spec a a); [now rewrite in_single | easy].
  - replace (C ∩ P) with (C ∩ (P ∖ single a)) by sets. pose proof (size_split (single b) (union_over C Z)). lia.
Qed.

Lemma displacements resources A B : respects resources A -> respects resources B -> exists Y : element -> set,
  (forall e, Y e ⊆ B ∖ A) /\ (forall e, size (Y e) <= length (rows_of resources e)) /\
  (forall x, size (fun e => Y e x) <= length (rows_of resources x)) /\
  forall C Z, C ⊆ A ∖ B -> union_over C Y ⊆ Z -> respects resources (B ∖ Z ∪ C).
Proof.
  induction 1 as [|(c, l) rest HA _ IH]; intros HB.
  { exists (fun _ => ∅). repeat split; try (intro; apply Nat.eq_le_incl, size_empty); [easy | constructor]. }
  apply Forall_cons_iff in HB as (HB & (Y & inside & K1 & K2 & K3)%IH).
  assert (count : forall e, length (rows_of ((c, l) :: rest) e) = Nat.b2n (of_list l e) + length (rows_of rest e))
    by (intro e; simpl; now destruct (of_list l e)).
  set (U := of_list l) in *. pose proof (size_split B (A ∩ U)) as splitA. pose proof (size_split A (B ∩ U)) as splitB.
  replace (B ∩ U ∩ A) with (A ∩ U ∩ B) in splitB by sets.
  destruct (pairing (c - size (B ∩ U)) (size (B ∩ U ∖ A)) (A ∩ U ∖ B) (B ∩ U ∖ A)) as (N & paired & once & room);
    try lia.
  clear splitA splitB. exists (fun e => N e ∪ Y e). repeat split.
  - intros e x [(_ & ?)%paired | ?%inside]%orb_prop; sets.
  - intros e. rewrite count, size_union. apply Nat.add_le_mono, K1. apply at_most_one. intros x y Hx Hy.
    split; [apply paired in Hx as (? & _); sets | now apply (once e x e y)].
  - intros x. rewrite count, (size_union (fun e => N e x) (fun e => Y e x)). apply Nat.add_le_mono, K2.
    apply at_most_one. intros e e' H H'. split; [apply paired in H as (_ & ?); sets | now apply (once e x e' x)].
  - intros C Z HC HZ.
    constructor; [|apply K3; [easy|]; intros x H; apply HZ; revert x H; apply union_over_grows; intro; sets].
    fold U. specialize (room C). set (W := union_over C N) in *.
    assert (leaving : W ⊆ B ∩ U) by (intros x (e & _ & (_ & ?)%paired)%in_union_over; sets).
    assert (gone : W ⊆ Z) by (intros x H; apply HZ; revert x H; apply union_over_grows; intro; sets).
    pose proof (size_split W (B ∩ U)) as parts. replace (B ∩ U ∩ W) with W in parts by (clear - leaving; sets).
    rewrite (size_subset _ (B ∩ U ∖ W ∪ C ∩ (A ∩ U ∖ B))), size_union by (clear - HC gone; sets). lia.
Qed.

Lemma capacities_are_exchange resources k indep : (forall X, indep X <-> respects resources X) ->
  (forall e, length (rows_of resources e) <= k) -> k_exchange k indep.
Proof.
  intros spec few. unfold k_exchange, hereditary. setoid_rewrite spec. split; [apply respects_hereditary|].
  intros A B HA HB. destruct (displacements resources A B HA HB) as (Y & inside & K1 & K2 & K3). exists Y.
  repeat split; intros e He; [auto | now rewrite K1 | | now apply K3].
  rewrite <- (few e), <- K2. apply size_subset. sets.
Qed.
End Capacities.

(** An element that is adjacent to itself is in no independent set. *)
Lemma claw_free_is_exchange {G : Ground} (adjacent : element -> set) k (indep : set -> Prop) :
  (forall X, indep X <-> forall a b, a ∈ X -> b ∈ X -> ~ b ∈ (adjacent a)) ->
  (forall a b, adjacent a b = adjacent b a) ->
  (forall centre talons, indep (single centre) -> indep talons -> talons ⊆ adjacent centre -> size talons <= k) ->
  k_exchange k indep.
Proof.
  intros spec symmetric claws. assert (closed : hereditary indep).
  { split; [now apply spec|]. intros X Y sub. rewrite !spec. auto. }
  split; [easy|]. intros A B HA HB. exists (fun e => (B ∖ A) ∩ adjacent e). repeat split.
  - intros e _. sets.
  - intros e He. apply (claws e); [apply (proj2 closed _ A) | apply (proj2 closed _ B) |]; (easy || sets).
  - intros x Hx. apply (claws x); [apply (proj2 closed _ B) | apply (proj2 closed _ A) |]; try (easy || sets).
    intro e. rewrite symmetric. sets.
  - intros C HC. rewrite spec in *. set (Z := union_over _ _).
    assert (mixed : forall a b, a ∈ C -> b ∈ (B ∖ Z) -> ~ b ∈ (adjacent a)).
    { intros a b Ha Hb near. specialize (HC a Ha). apply (HA a b); [sets | | easy].
      destruct (A b) eqn:E; [easy|]. enough (b ∈ Z) by sets. apply in_union_over. exists a. split; [easy | sets]. }
    intros a b [Ha | Ha]%orb_prop [Hb | Hb]%orb_prop;
      [apply HB; sets | rewrite symmetric; auto | auto | apply HC in Ha, Hb; apply HA; sets].
Qed.
