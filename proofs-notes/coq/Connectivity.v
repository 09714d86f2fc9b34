(** The lemma of ../connectivity.md: a smallest improvement is connected. *)
From Coq Require Import Classical_Prop.
From KExchange Require Import Sets Section3_Weights.
From KExchange Require Export Keys.

Section Smallest.
Context {G : Ground}.

Lemma subset_or_smaller (X Y : set) : X ⊆ Y -> X = Y \/ (size X < size Y)%nat.
Proof.
  intros sub. destruct (empty_or_greatest (Y ∖ X) (fun _ => 0)) as [E | (a & Ha & _)].
  - left. apply set_ext. intro e. apply (f_equal (fun Z : set => Z e)) in E. specialize (sub e). sets.
  - right. rewrite (size_remove a Y) by sets. apply le_n_S, size_subset. sets.
Qed.

Lemma smallest_exists (P : set -> set -> Prop) A B : P A B -> exists A B, smallest P A B.
Proof.
  remember (size A + size B)%nat as m eqn:E. revert A B E. induction m as [m IH] using lt_wf_ind. intros A B -> H.
  apply NNPP. intros none. apply none. exists A, B. split; [easy|]. intros A1 B1 subA subB H1.
  pose proof (size_subset _ _ subA). pose proof (size_subset _ _ subB).
  destruct (subset_or_smaller _ _ subA), (subset_or_smaller _ _ subB); [easy | ..];
    destruct none; apply (IH (size A1 + size B1)%nat ltac:(lia) A1 B1); easy.
Qed.

Lemma share_symmetric keys a b : share_a_key keys a b -> share_a_key keys b a.
Proof. intros (K & H). exists K. tauto. Qed.

Lemma not_before_itself order e : before order e e = false.
Proof. induction order as [|a l IH]; simpl; [|destruct (same_spec a e)]; sets. Qed.

Variables (k : nat) (indep : set -> Prop) (f : set -> R) (α : R) (order : list element) (S : set).
Variables system_keys objective_keys : list set.
Hypotheses (closed : hereditary indep) (Hf : monotone_submodular f) (Hα : 0 <= α) (HS : indep S).
Hypotheses (by_keys : keys_of_system indep system_keys) (local : keys_of_objective f objective_keys).
Variables A B : set.
Hypothesis least : smallest (improves k indep f α order S) A B.

Let keys := system_keys ++ objective_keys.
Let added e := weight f α order (S ∖ B) A e ^ 2.
Let removed e := weight f α order ∅ S e ^ 2.

(** A part of the replacement that is feasible, and in which nothing weighs less, gains nothing unless it is all. *)
Lemma part_gains A1 B1 : A1 ⊆ A -> B1 ⊆ B -> (forall a, a ∈ A1 -> ~ a ∈ (S ∖ B1)) -> indep (S ∖ B1 ∪ A1) ->
  (forall a x, a ∈ A1 -> x ∈ (B ∖ B1) -> ~ (a = x \/ share_a_key objective_keys a x)) ->
  sum A1 added > sum B1 removed -> A1 = A /\ B1 = B.
Proof.
  intros subA subB apart feasible far better. destruct least as (((inS & _ & few & few' & _) & _) & only).
  apply only; try easy. split.
  - repeat split; [sets | easy | now rewrite (size_subset _ _ subA) | now rewrite (size_subset _ _ subB) | easy].
  - eapply Rge_gt_trans; [apply Rle_ge, sum_le | exact better]. intros a Ha. unfold weight at 1.
    rewrite (local _ (S ∖ B ∪ A1 ∩ before order a)).
    + apply (weight_antitone f Hf α Hα order (S ∖ B) A1). sets.
    + intros x near. specialize (subB x). destruct ((B ∖ B1) x) eqn:E; [now destruct (far a x) | sets].
Qed.

Lemma weights_positive a : a ∈ A -> 0 < weight f α order (S ∖ B) A a.
Proof.
  intros Ha. destruct (weight_nonneg f Hf α Hα order (S ∖ B) A a) as [|zero]; [easy|].
  destruct least as (((_ & apart & _ & _ & feasible) & better) & _).
  destruct (part_gains (A ∖ single a) B) as (E & _); [sets | sets | | | sets | |].
  - intros e He. apply apart. sets.
  - refine (proj2 closed _ _ _ feasible). sets.
  - unfold w2_added in better. rewrite (sum_remove a), <- zero in better by easy. unfold w2_removed in better.
    unfold added, removed. lra.
  - rewrite <- E in Ha. sets.
Qed.

Lemma none_isolated a : a ∈ (A ∩ S) -> exists x, x <> a /\ share_a_key objective_keys a x.
Proof.
  intros (Ha & member)%andb_prop. apply NNPP. intros isolated.
  assert (alone : forall x, a = x \/ share_a_key objective_keys a x -> x = a)
    by (intros x [-> | H]; [easy | apply NNPP; intro; apply isolated; eauto]).
  destruct least as (((_ & apart & _ & _ & feasible) & better) & _).
  assert (Hb : a ∈ B) by (specialize (apart a Ha); sets).
  destruct (part_gains (A ∖ single a) (B ∖ single a)) as (E & _); [sets | sets | | | | |].
  - intros e. specialize (apart e). sets.
  - refine (proj2 closed _ _ _ feasible). sets.
  - intros e x He Hx near. assert (x = a) as -> by sets.
    assert (e = a) by (apply alone; destruct near; auto using share_symmetric). sets.
  - enough (added a = removed a).
    { change (sum A added > sum B removed) in better. rewrite (sum_remove a A), (sum_remove a B) in better by easy.
      lra. }
    unfold added, removed, weight. do 2 f_equal. apply local. intros x ->%alone.
    pose proof (not_before_itself order a). sets.
  - rewrite <- E in Ha. sets.
Qed.

Lemma closed_part_gains A1 B1 : A1 ⊆ A -> B1 ⊆ B -> (forall a b, a ∈ A1 -> b ∈ B -> linked keys a b -> b ∈ B1) ->
  sum A1 added > sum B1 removed -> A1 = A /\ B1 = B.
Proof.
  intros subA subB links. destruct least as (((_ & apart & _ & _ & feasible) & _) & _). apply part_gains; try easy.
  - intros a Ha. specialize (apart a (subA a Ha)). specialize (fun Hb => links a a Ha Hb (or_introl eq_refl)). sets.
  - apply by_keys. intros K HK.
    destruct (empty_or_greatest (A1 ∩ K) (fun _ => 0)) as [E | (a & (Ha & Ka)%andb_prop & _)].
    + refine (proj2 closed _ _ _ HS). intro e. apply (f_equal (fun Z : set => Z e)) in E. sets.
    + refine (proj2 closed _ _ _ feasible). intros e (He & Ke)%andb_prop. specialize (subA e).
      enough (e ∈ B -> e ∈ B1) by sets. intros Hb. apply (links a); try easy. right. exists K. unfold keys.
      auto using in_or_app.
  - intros a x Ha Hx near. enough (x ∈ B1) by sets. apply (links a); [easy | sets|].
    destruct near as [| (K & HK & both)]; [now left | right; exists K; unfold keys; auto using in_or_app].
Qed.

Lemma is_connected : connected keys A B.
Proof.
  intros A1 B1 subA subB links. destruct least as ((_ & better) & _). change (sum A added > sum B removed) in better.
  rewrite (sum_split A1 A), (sum_split B1 B) in better.
  replace (A ∩ A1) with A1 in better by sets. replace (B ∩ B1) with B1 in better by sets.
  destruct (Rgt_dec (sum A1 added) (sum B1 removed)).
  - right. apply closed_part_gains; try easy. intros a b Ha Hb near. rewrite <- (links a b); auto.
  - left. destruct (closed_part_gains (A ∖ A1) (B ∖ B1)) as (EA & EB); [sets | sets | | lra |].
    + intros a b (Ha & out)%andb_prop Hb near. specialize (links a b Ha Hb near). sets.
    + split; apply set_ext; intro e; specialize (subA e); specialize (subB e);
        apply (f_equal (fun Z : set => Z e)) in EA, EB; sets.
Qed.

Lemma smallest_is_connected :
  (forall a, a ∈ A -> 0 < weight f α order (S ∖ B) A a) /\
  (forall a, a ∈ (A ∩ S) -> exists x, x <> a /\ share_a_key objective_keys a x) /\
  connected (system_keys ++ objective_keys) A B.
Proof. exact (conj weights_positive (conj none_isolated is_connected)). Qed.
End Smallest.
