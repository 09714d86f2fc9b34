(** Sums over lists of standings, and how picks behave when a list grows. *)
From Coq Require Import Lra Lia.
From KExchange Require Export Standings.

Section Sums.
Context {T : Type}.
Implicit Types (l : list T) (g h : T -> R).

Lemma add_up_app l l' g : add_up (l ++ l') g = add_up l g + add_up l' g.
Proof. induction l; simpl; lra. Qed.

Lemma add_up_permutation l l' g : Permutation l l' -> add_up l g = add_up l' g.
Proof. induction 1; simpl; lra. Qed.

Lemma add_up_le l g h : (forall a, In a l -> g a <= h a) -> add_up l g <= add_up l h.
Proof. induction l; simpl; intros H; [lra | apply Rplus_le_compat; auto]. Qed.

Lemma add_up_const l c : add_up l (fun _ => c) = INR (length l) * c.
Proof. induction l; cbn [length]; rewrite ?S_INR; simpl; lra. Qed.

Lemma add_up_nonneg l g : (forall a, In a l -> 0 <= g a) -> 0 <= add_up l g.
Proof. intros H%add_up_le. rewrite add_up_const in H. lra. Qed.

Lemma add_up_map {U} (f : U -> T) (l : list U) g : add_up (map f l) g = add_up l (fun a => g (f a)).
Proof. induction l; simpl; lra. Qed.

Lemma to_front l a : In a l -> exists rest, Permutation l (a :: rest).
Proof. intros (l1 & l2 & ->)%in_split. exists (l1 ++ l2). symmetry. apply Permutation_middle. Qed.
End Sums.

Lemma standing_eq (s t : standing) : {s = t} + {s <> t}.
Proof. decide equality; apply Req_EM_T. Qed.

(** Decides a permutation that follows from those at hand, by counting each standing. *)
Ltac permutes :=
  apply (Permutation_count_occ standing_eq); let z := fresh in intro z;
  repeat match goal with H : @Permutation standing _ _ |- _ =>
    generalize (proj1 (Permutation_count_occ standing_eq _ _) H z); clear H end;
  repeat (rewrite !count_occ_app || cbn [count_occ]); repeat destruct standing_eq; lia.

Lemma greatest_first (g : standing -> R) l : l <> [] ->
  exists s rest, Permutation l (s :: rest) /\ forall t, In t rest -> g t <= g s.
Proof.
  induction l as [|a [|b l] IH]; [easy | now exists a, [] |]. intros _. destruct IH as (s & rest & P & top); [easy|].
  destruct (Rle_dec (g a) (g s)); [exists s, (a :: rest) | exists a, (s :: rest)]; (split; [permutes|]).
  - intros t [<- | H%top]; lra.
  - intros t [<- | H%top]; lra.
Qed.

Lemma picks_permuted l l' c b : Permutation l l' -> picks_at_most l c b -> picks_at_most l' c b.
Proof. intros E H A B rest E'. apply (H A B rest). now rewrite E. Qed.

Lemma member_in_range k l s : at_one_member k l -> In s l -> in_range s.
Proof. intros (_ & H) (rest & E)%to_front. now apply (H s rest). Qed.

(** ** Imaginary rivals *)

Definition imaginary := {| p := 0; q := 0; μ := 1; ν := 1 |}.

Lemma picks_with_imaginary l c b : picks_at_most l c b -> picks_at_most (imaginary :: l) c b.
Proof.
  intros H A B rest E cost. pose proof (Permutation_in imaginary E (in_eq _ _)) as found.
  rewrite !in_app_iff in found. destruct found as [(r & F)%to_front | [(r & F)%to_front | (r & F)%to_front]].
  - rewrite (add_up_permutation _ _ _ F). simpl. rewrite Rplus_0_l.
    apply (H r B rest); [permutes | apply Permutation_length in F; simpl in F; lia].
  - rewrite (add_up_permutation _ _ _ F). simpl. rewrite Rplus_0_l.
    apply (H A r rest); [permutes | apply Permutation_length in F; simpl in F; lia].
  - apply (H A B r); [permutes | easy].
Qed.

Lemma member_with_imaginary k l : (2 <= k)%nat -> at_one_member k l -> at_one_member k (imaginary :: l).
Proof.
  intros Hk (all & each). split; [now apply picks_with_imaginary|]. intros s others E.
  destruct (Permutation_in s (Permutation_sym E) (in_eq _ _)) as [<- | (r & F)%to_front].
  - apply Permutation_cons_inv in E. split; [unfold in_range; simpl; lra|].
    split; intros A B rest E' cost; (apply (all A B rest); [now rewrite E | lia]).
  - destruct (each s r F) as (range & one & two). split; [easy|].
    split; (apply (picks_permuted (imaginary :: r)); [permutes | now apply picks_with_imaginary]).
Qed.

Lemma fewer_rivals k rate ρ l : (2 <= k)%nat -> 0 <= rate imaginary -> lemma_D k rate ρ ->
  (length l <= k)%nat -> at_one_member k l -> add_up l rate <= ρ.
Proof.
  intros Hk paid D. remember (k - length l)%nat as missing eqn:E. revert l E.
  induction missing as [|m IH]; intros l E few H; [apply D; [lia | easy]|].
  enough (add_up (imaginary :: l) rate <= ρ) by (simpl in *; lra).
  apply IH; [simpl; lia .. | now apply member_with_imaginary].
Qed.
