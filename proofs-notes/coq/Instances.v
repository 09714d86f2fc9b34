(** Concrete ground sets and oracles, for the examples and for the comparison with Java. *)
From Coq Require Fin.
From Coq Require Import QArith Qreals FinFun.
From KExchange Require Import Sets.
Local Open Scope R_scope.

Fixpoint indices m : list (Fin.t m) := match m with 0%nat => [] | S j => Fin.F1 :: map Fin.FS (indices j) end.

Lemma indices_all m i : In i (indices m).
Proof. induction i; simpl; auto using in_map. Qed.

Lemma indices_once m : NoDup (indices m).
Proof.
  induction m; constructor;
    [now intros (? & ? & _)%in_map_iff | apply Injective_map_NoDup; [exact (@Fin.FS_inj m) | easy]].
Qed.

Lemma indices_length m : length (indices m) = m.
Proof. induction m; simpl; rewrite ?map_length; auto. Qed.

(** The ground set 0, ..., m - 1. *)
Definition numbered m : Ground :=
  Build_Ground (Fin.t m) (indices m) (indices_all m) (indices_once m) Fin.eqb
    (fun a b => iff_reflect _ _ (iff_sym (Fin.eqb_eq m a b))).

Section Oracles.
Context {G : Ground}.

(** The elements at the given positions. *)
Definition at_positions (positions : list nat) : list element :=
  flat_map (fun i => firstn 1 (skipn i elements)) positions.

(** Each resource has a capacity and a list of users. *)
Definition within_capacity (resources : list (nat * list element)) (X : set) :=
  forallb (fun '(capacity, users) => length (filter X users) <=? capacity)%nat resources.

(** Each item has a weight and a list of the elements that cover it. A linear objective has one item for each
    element. *)
Definition coverage (items : list (Q * list element)) (X : set) : Q :=
  fold_right (fun '(weight, covers) t => if existsb X covers then weight + t else t)%Q 0%Q items.

(** The same with real weights. *)
Definition covered (items : list (R * list element)) (X : set) :=
  fold_right Rplus 0 (map (fun '(weight, covers) => if existsb X covers then weight else 0) items).

Lemma covered_submodular items : Forall (fun item => 0 <= fst item) items -> monotone_submodular (covered items).
Proof.
  assert (grows : forall X Y l, X ⊆ Y -> existsb X l = true -> existsb Y l = true)
    by (intros X Y l H; rewrite !existsb_exists; firstorder).
  unfold covered. induction 1 as [|(w, l) items pos _ (nonneg & monotone & submodular)]; simpl in
  *; repeat split; intros; try lra.
  - specialize (nonneg X). destruct existsb; lra.
  - specialize (monotone X Y H). specialize (grows X Y l H).
    destruct (existsb X l); [rewrite grows by easy | destruct existsb]; lra.
  - specialize (submodular X Y). rewrite existsb_union. destruct (existsb (X ∩ Y) l) eqn:E.
    + rewrite (grows (X ∩ Y) X l), (grows (X ∩ Y) Y l) by (easy || sets). simpl. lra.
    + destruct (existsb X l), (existsb Y l); simpl; lra.
Qed.

Lemma coverage_submodular items : Forall (fun item => 0 <= Q2R (fst item)) items ->
  monotone_submodular (fun X => Q2R (coverage items X)).
Proof.
  intros H. replace (fun X => _) with (covered (map (fun item => (Q2R (fst item), snd item)) items)).
  - now apply covered_submodular, Forall_map.
  - apply FunctionalExtensionality.functional_extensionality. intro X. clear H. unfold covered.
    induction items as [|(w, l) items]; simpl; [|destruct existsb; rewrite ?Q2R_plus]; lra.
Qed.
End Oracles.
