(** Finite sets and sums over them. Nothing here is about the algorithm. *)
From Coq Require Export Lra Lia.
From Coq Require Import ZifyBool FunctionalExtensionality.
From KExchange Require Export Definitions.

Lemma set_ext {G : Ground} (X Y : set) : (forall e, X e = Y e) -> X = Y.
Proof. apply functional_extensionality. Qed.

Ltac split_same := repeat match goal with
  | |- context [same ?a ?b] => destruct (same_spec a b); try subst
  | _ : context [same ?a ?b] |- _ => destruct (same_spec a b); try subst end.

(** Decides an inclusion, an equation or a membership that follows from the inclusions at hand, point by point. *)
Ltac sets :=
  try apply set_ext;
  try (let e := fresh "e" in intro e; repeat match goal with H : _ ⊆ _ |- _ => specialize (H e) end);
  unfold union, inter, diff, single, empty, everything in *; split_same; cbn [andb orb negb]; solve [congruence | lia].

Section Sets.
Context {G : Ground}.
Implicit Types (X Y P : set) (g h : element -> R) (l : list element).

Lemma in_single a e : e ∈ (single a) <-> e = a.
Proof. unfold single. destruct (same_spec e a); intuition congruence. Qed.

Lemma in_of_list l e : e ∈ (of_list l) <-> In e l.
Proof.
  unfold of_list. rewrite existsb_exists. split.
  - intros (a & Ha & ->%in_single). exact Ha.
  - exists e. split; [assumption | now apply in_single].
Qed.

Lemma of_list_cons a l : of_list (a :: l) = single a ∪ of_list l.
Proof. reflexivity. Qed.

Lemma of_list_members X : of_list (filter X elements) = X.
Proof.
  apply set_ext. intro e. apply eq_true_iff_eq. rewrite in_of_list, filter_In. pose proof (elements_all e). tauto.
Qed.

Lemma in_union_over C (Y : element -> set) x : x ∈ (union_over C Y) <-> exists e, e ∈ C /\ x ∈ (Y e).
Proof.
  unfold union_over. rewrite existsb_exists. split.
  - intros (e & _ & H%andb_prop). eauto.
  - intros (e & H). exists e. split; [apply elements_all | now apply andb_true_intro].
Qed.

Lemma existsb_union X Y l : existsb (X ∪ Y) l = existsb X l || existsb Y l.
Proof. induction l as [|a l IH]; simpl; [|rewrite IH]; sets. Qed.

(** ** Sums *)

Definition total l g := fold_right (fun e t => g e + t) 0 l.

Lemma total_cons a l g : total (a :: l) g = g a + total l g.
Proof. reflexivity. Qed.

Lemma total_le l g h : (forall e, In e l -> g e <= h e) -> total l g <= total l h.
Proof. induction l; simpl; intros H; [lra | apply Rplus_le_compat; auto]. Qed.

Lemma total_ext l g h : (forall e, In e l -> g e = h e) -> total l g = total l h.
Proof. intros H. apply Rle_antisym; apply total_le; intros e ->%H; lra. Qed.

Lemma total_permutation l l' g : Permutation l l' -> total l g = total l' g.
Proof. induction 1; simpl; lra. Qed.

Lemma sum_total X g : sum X g = total elements (fun e => if X e then g e else 0).
Proof. unfold sum. induction elements as [|a l]; simpl; [|destruct (X a); simpl]; lra. Qed.

Lemma sum_compare X Y g h : (forall e, (if X e then g e else 0) <= (if Y e then h e else 0)) -> sum X g <= sum Y h.
Proof. intros H. rewrite !sum_total. now apply total_le. Qed.

Lemma sum_le X g h : (forall e, e ∈ X -> g e <= h e) -> sum X g <= sum X h.
Proof. intros H. apply sum_compare. intro e. destruct (X e) eqn:E; [auto | lra]. Qed.

Lemma sum_ext X g h : (forall e, e ∈ X -> g e = h e) -> sum X g = sum X h.
Proof. intros H. apply Rle_antisym; apply sum_le; intros e ->%H; lra. Qed.

Lemma sum_subset X Y g : X ⊆ Y -> (forall e, 0 <= g e) -> sum X g <= sum Y g.
Proof.
  intros H Hg. apply sum_compare. intro e. specialize (H e). specialize (Hg e).
  destruct (X e); [rewrite H by easy | destruct (Y e)]; lra.
Qed.

Lemma sum_plus X g h : sum X (fun e => g e + h e) = sum X g + sum X h.
Proof. unfold sum. induction (filter X elements); simpl; lra. Qed.

Lemma sum_minus X g h : sum X (fun e => g e - h e) = sum X g - sum X h.
Proof. unfold sum. induction (filter X elements); simpl; lra. Qed.

Lemma sum_scale X c g : sum X (fun e => c * g e) = c * sum X g.
Proof. unfold sum. induction (filter X elements); simpl; lra. Qed.

Lemma sum_const X c : sum X (fun _ => c) = INR (size X) * c.
Proof. unfold sum, size. induction (filter X elements); cbn [length]; rewrite ?S_INR; simpl; lra. Qed.

Lemma size_sum X : INR (size X) = sum X (fun _ => 1).
Proof. rewrite sum_const. lra. Qed.

Lemma sum_zero X g : (forall e, e ∈ X -> g e = 0) -> sum X g = 0.
Proof. intros H. rewrite (sum_ext _ _ _ H), sum_const. lra. Qed.

Lemma sum_empty g : sum ∅ g = 0.
Proof. now apply sum_zero. Qed.

Lemma sum_nonneg X g : (forall e, e ∈ X -> 0 <= g e) -> 0 <= sum X g.
Proof. intros H%sum_le. rewrite sum_const in H. lra. Qed.

Lemma sum_modular X Y g : sum (X ∪ Y) g + sum (X ∩ Y) g = sum X g + sum Y g.
Proof.
  rewrite !sum_total. unfold union, inter.
  induction elements as [|a l]; simpl; [|destruct (X a), (Y a); simpl]; lra.
Qed.

Lemma sum_union X Y g : X ∩ Y = ∅ -> sum (X ∪ Y) g = sum X g + sum Y g.
Proof. intros H. rewrite <- sum_modular, H, sum_empty. lra. Qed.

Lemma sum_union_le X Y g : (forall e, 0 <= g e) -> sum (X ∪ Y) g <= sum X g + sum Y g.
Proof. intros H. rewrite <- sum_modular. pose proof (sum_nonneg (X ∩ Y) g (fun e _ => H e)). lra. Qed.

Lemma sum_split P X g : sum X g = sum (X ∩ P) g + sum (X ∖ P) g.
Proof. rewrite <- sum_union by sets. f_equal. sets. Qed.

Lemma sum_single a g : sum (single a) g = g a.
Proof.
  rewrite sum_total. destruct (in_split _ _ (elements_all a)) as (l & r & E).
  pose proof elements_once as once. rewrite E in *. apply NoDup_remove_2 in once.
  rewrite <- (total_permutation _ _ _ (Permutation_middle l r a)). unfold single. simpl.
  destruct (same_spec a a); [|easy]. induction (l ++ r) as [|b m IH]; simpl in *; [lra|].
  destruct (same_spec b a); [tauto|]. rewrite Rplus_0_l. tauto.
Qed.

Lemma sum_remove a X g : a ∈ X -> sum X g = g a + sum (X ∖ single a) g.
Proof. intros H. rewrite (sum_split (single a)), <- (sum_single a g). do 2 f_equal. sets. Qed.

Lemma term_le_sum a X g : a ∈ X -> (forall e, 0 <= g e) -> g a <= sum X g.
Proof. intros H Hg. rewrite <- (sum_single a g). apply sum_subset; [sets | exact Hg]. Qed.

Lemma sum_inter X P g : sum (X ∩ P) g = sum X (fun e => if P e then g e else 0).
Proof. rewrite !sum_total. apply total_ext. intros e _. unfold inter. now destruct (X e). Qed.

Lemma sum_everywhere X g : sum X g = sum everything (fun e => if X e then g e else 0).
Proof. exact (sum_inter everything X g). Qed.

(** Counting the pairs (o, s) with s ∈ Y o in two ways. *)
Lemma sum_swap X (Y : element -> set) (g : element -> element -> R) :
  sum X (fun o => sum (Y o) (g o)) = sum everything (fun s => sum (X ∩ (fun o => Y o s)) (fun o => g o s)).
Proof.
  erewrite (sum_ext everything) by (intros; apply sum_inter). unfold sum at 1 4.
  induction (filter X elements) as [|o l IH]; simpl.
  - now rewrite sum_zero.
  - now rewrite sum_plus, <- IH, <- sum_inter.
Qed.

Lemma sum_squares_le X g c : (forall e, e ∈ X -> 0 <= g e <= c) -> sum X (fun e => g e ^ 2) <= c * sum X g.
Proof. intros H. rewrite <- sum_scale. apply sum_le. intros e He%H. nra. Qed.

(** ** Sizes *)

Lemma size_subset X Y : X ⊆ Y -> (size X <= size Y)%nat.
Proof. intros H. apply INR_le. rewrite !size_sum. apply sum_subset; [exact H | intros; lra]. Qed.

Lemma size_empty : size ∅ = 0%nat.
Proof. apply INR_eq. now rewrite size_sum, sum_empty. Qed.

Lemma size_single a : size (single a) = 1%nat.
Proof. apply INR_eq. now rewrite size_sum, sum_single. Qed.

Lemma size_remove a X : a ∈ X -> size X = (1 + size (X ∖ single a))%nat.
Proof. intros H. apply INR_eq. now rewrite plus_INR, !size_sum, (sum_remove a). Qed.

Lemma size_union X Y : (size (X ∪ Y) <= size X + size Y)%nat.
Proof. apply INR_le. rewrite plus_INR, !size_sum. apply sum_union_le. intros; lra. Qed.

Lemma size_le_n X : (size X <= n)%nat.
Proof. unfold size, n. induction elements as [|a l]; simpl; [|destruct (X a); simpl]; lia. Qed.

(** ** Greatest members *)

Lemma empty_or_greatest X g : X = ∅ \/ exists a, a ∈ X /\ forall e, e ∈ X -> g e <= g a.
Proof.
  rewrite <- (of_list_members X). induction (filter X elements) as [|b l IH]; [now left | right].
  setoid_rewrite in_of_list. destruct IH as [E | (a & Ha%in_of_list & top)].
  - exists b. split; [now left|]. intros e [-> | He%in_of_list]; [lra | now rewrite E in He].
  - destruct (Rle_dec (g a) (g b)); [exists b | exists a]; (split; [simpl; tauto|]);
      intros e [-> | He%in_of_list%top]; lra.
Qed.

(** The greatest value of g on X, and at least 0. *)
Definition greatest X g := fold_right Rmax 0 (map g (filter X elements)).

Lemma greatest_ge X g e : e ∈ X -> g e <= greatest X g.
Proof.
  intros He. rewrite <- (of_list_members X), in_of_list in He. unfold greatest.
  induction (filter X elements) as [|a l IH]; simpl in *; [easy|].
  destruct He as [-> | He%IH]; [apply Rmax_l | eapply Rle_trans; [exact He | apply Rmax_r]].
Qed.

Lemma greatest_attained X g : greatest X g = 0 \/ exists e, e ∈ X /\ greatest X g = g e.
Proof.
  unfold greatest. induction elements as [|a l IH]; simpl; [now left|].
  destruct (X a) eqn:E; [simpl; apply Rmax_case|]; eauto.
Qed.
End Sets.
