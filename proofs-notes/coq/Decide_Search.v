(** A search through the connected replacements, and the proof that it misses none.

    It grows A one element at a time. After each, it settles for every linked member of S whether that is removed or
    kept. The elements that are linked to a removed member are the next to be tried. *)
From Coq Require Import ZArith MSetPositive.
From KExchange Require Import Sets Connectivity.
Local Open Scope lazy_bool_scope.

Section Lists.
Context {G : Ground}.

Lemma of_list_spec l e : reflect (In e l) (of_list l e).
Proof. apply iff_reflect. symmetry. apply in_of_list. Qed.

Lemma sum_of_list l g : NoDup l -> sum (of_list l) g = total l g.
Proof.
  induction 1 as [|a l fresh _ IH]; [apply sum_empty|]. rewrite of_list_cons, sum_union, sum_single, IH; [easy|].
  assert (of_list l a = false) by now destruct (of_list_spec l a). sets.
Qed.

Lemma size_of_list l : NoDup l -> size (of_list l) = length l.
Proof.
  intros H. apply INR_eq. rewrite size_sum, sum_of_list by easy. clear H.
  induction l; cbn [length]; rewrite ?S_INR; simpl; lra.
Qed.

Definition within l (X : set) := NoDup l /\ forall e, In e l -> e ∈ X.

Lemma within_cons e l X : within l X -> e ∈ X -> ~ In e l -> within (e :: l) X.
Proof. intros (? & ?) ? ?. split; [now constructor | intros x [<- | ?]; auto]. Qed.

Lemma within_subset l X : within l X -> of_list l ⊆ X.
Proof. intros (_ & H) e He%in_of_list. auto. Qed.

Lemma within_length l X : within l X -> (length l <= size X)%nat.
Proof. intros H. rewrite <- size_of_list by apply H. now apply size_subset, within_subset. Qed.

Lemma within_sum l X g : within l X -> sum X g = total l g + sum (X ∖ of_list l) g.
Proof.
  intros H. rewrite (sum_split (of_list l)), <- sum_of_list by apply H. apply within_subset in H. do 2 f_equal. sets.
Qed.
End Lists.

Section Search.
Context {G : Ground} (number : element -> positive) (most_added most_removed : nat).

(** What the search is told of the instance. [reach] and [top] are at least the squared weight of an added element, and
    [cost] is at most that of a removed one, all in one unit. *)
Variables (members_near rivals_near : element -> list element) (fits : element -> list element -> bool).
Variables (reach cost : element -> Z) (top : Z) (gains_nothing : list element -> list element -> bool).

Definition Z_total (g : element -> Z) l := fold_right (fun e t => g e + t)%Z 0%Z l.

(** No gain is possible, even if [room] more elements are added. *)
Definition hopeless room A B := (Z_total reach A + Z.of_nat room * top <=? Z_total cost B)%Z.

(** Takes each undecided element of [todo] in turn, having left out those before it. *)
Fixpoint try_each (next : element -> list element -> PositiveSet.t -> bool) todo decided :=
  match todo with
  | [] => true
  | a :: later =>
      if PositiveSet.mem (number a) decided then try_each next later decided else
      let decided := PositiveSet.add (number a) decided in next a later decided &&& try_each next later decided
  end.

Fixpoint settle room A (next : list element -> list element -> list element -> bool) members B kept todo :=
  match members with
  | [] => next B kept todo
  | b :: later =>
      if of_list B b ||| of_list kept b then settle room A next later B kept todo else
      ((most_removed <=? length B)%nat ||| hopeless room A (b :: B) |||
       settle room A next later (b :: B) kept (rivals_near b ++ todo)) &&&
      (of_list A b ||| negb (fits b (A ++ kept)) ||| settle room A next later B (b :: kept) todo)
  end.

Fixpoint grow room A B kept a todo decided :=
  match room with
  | 0%nat => true
  | S room =>
      of_list kept a ||| negb (fits a (A ++ kept)) |||
      let A := a :: A in
      settle room A (fun B kept todo =>
        (hopeless 0 A B ||| gains_nothing A B) &&& ((room =? 0)%nat ||| try_each (grow room A B kept) todo decided))
        (members_near a) B kept todo
  end.

Definition finds_nothing rivals := try_each (fun a _ => grow most_added [] [] [] a []) rivals PositiveSet.empty.

(** ** It finds any connected improvement (A', B') *)

Variables (keys : list set) (S A' B' : set) (added removed : element -> R).
Hypotheses (injective : forall a b, number a = number b -> a = b).
Hypotheses (few_added : (size A' <= most_added)%nat) (few_removed : (size B' <= most_removed)%nat).
Hypotheses (apart : forall a, a ∈ A' -> ~ a ∈ (S ∖ B')) (joined : connected keys A' B').
Hypothesis better : sum A' added > sum B' removed.
Hypothesis members_in_S : forall a b, In b (members_near a) -> b ∈ S.
Hypothesis near : forall a b, a ∈ A' -> b ∈ B' -> linked keys a b -> In b (members_near a) /\ In a (rivals_near b).
Hypothesis all_fit : forall e l, of_list (e :: l) ⊆ S ∖ B' ∪ A' -> fits e l = true.
Hypotheses (reach_above : forall e, added e <= IZR (reach e) <= IZR top) (top_nonneg : 0 <= IZR top).
Hypothesis cost_below : forall e, 0 <= removed e /\ IZR (cost e) <= removed e.
Hypothesis gain_seen : forall A B, NoDup A -> NoDup B -> of_list A = A' -> of_list B = B' -> gains_nothing A B = false.

Lemma Z_total_value g l : IZR (Z_total g l) = total l (fun e => IZR (g e)).
Proof. induction l; simpl; rewrite ?plus_IZR; lra. Qed.

Lemma hope room A B : within A A' -> within B B' -> (size A' <= length A + room)%nat -> hopeless room A B = false.
Proof.
  intros HA HB few%le_INR. apply Z.leb_gt, lt_IZR. rewrite plus_IZR, mult_IZR, <- INR_IZR_INZ, !Z_total_value.
  rewrite plus_INR, size_sum, (within_sum A), <- sum_of_list, <- !size_sum, size_of_list in few by apply HA.
  pose proof better as gain. rewrite (within_sum A A'), (within_sum B B') in gain by easy.
  pose proof (total_le A _ _ (fun e _ => proj1 (reach_above e))) as first.
  pose proof (total_le B _ _ (fun e _ => proj2 (cost_below e))) as lost.
  pose proof (sum_nonneg (B' ∖ of_list B) _ (fun e _ => proj1 (cost_below e))) as more_lost.
  assert (later : sum (A' ∖ of_list A) added <= INR (size (A' ∖ of_list A)) * IZR top)
    by (rewrite <- sum_const; apply sum_le; intros e _; pose proof (reach_above e); lra).
  change (total A added <= total A (fun e => IZR (reach e))) in first.
  change (total B (fun e => IZR (cost e)) <= total B removed) in lost.
  change (0 <= sum (B' ∖ of_list B) removed) in more_lost. nra.
Qed.

Let records decided A := forall x, x ∈ A' -> PositiveSet.In (number x) decided <-> In x A.

Lemma try_each_reaches next A todo : forall decided, records decided A -> try_each next todo decided = true ->
  (forall x, x ∈ A' -> In x todo -> In x A) \/
  exists a later decided, next a later decided = true /\ a ∈ A' /\ ~ In a A /\ records decided (a :: A) /\
    forall x, x ∈ A' -> In x todo -> In x (a :: A) \/ In x later.
Proof.
  induction todo as [|a later IH]; intros decided known; [now left|]. cbn [try_each].
  assert (skip : forall d, records d A -> (a ∈ A' -> In a A) -> try_each next later d = true ->
    (forall x, x ∈ A' -> In x (a :: later) -> In x A) \/ exists b rest d, next b rest d = true /\ b ∈ A' /\ ~ In b A /\
      records d (b :: A) /\ forall x, x ∈ A' -> In x (a :: later) -> In x (b :: A) \/ In x rest).
  { intros d Hd old [H | (b & rest & d' & ? & ? & ? & ? & H)]%IH; [left | right; exists b, rest, d' | easy].
    - intros x Hx [<- | ?]; auto.
    - repeat (split; [easy|]). intros x Hx [<- | ?]; simpl; auto. now apply H. }
  destruct (PositiveSet.mem _ _) eqn:E; [apply skip; [easy|]; intro; now apply known|].
  rewrite <- andb_lazy_alt. intros (taken & left_out)%andb_prop. destruct (A' a) eqn:Ha.
  - right. exists a, later, (PositiveSet.add (number a) decided). split; [easy|]. split; [easy|]. split; [|split].
    + intros H%known; [congruence | easy].
    + intros x Hx. rewrite PositiveSet.add_spec, (known x Hx). simpl. intuition (subst; auto using eq_sym).
    + simpl. tauto.
  - revert left_out. apply skip; [|easy]. intros x Hx. rewrite PositiveSet.add_spec, (known x Hx).
    split; [intros [->%injective | ?]; congruence | auto].
Qed.

(** The choices so far are those of (A', B'), and each element of A' that is linked to B is taken or waits its turn. *)
Let on_course A B kept todo := within B B' /\ (forall b, In b kept -> b ∈ (S ∖ B')) /\
  forall a b, a ∈ A' -> In b B -> linked keys a b -> In a A \/ In a todo.

Lemma fits_on_course e A B kept todo : within A A' -> on_course (e :: A) B kept todo \/ on_course A B kept todo ->
  e ∈ (S ∖ B' ∪ A') -> fits e (A ++ kept) = true.
Proof.
  intros (_ & HA) course He. assert (Hk : forall b, In b kept -> b ∈ (S ∖ B')) by (destruct course as [H | H]; apply H).
  apply all_fit. intros x [<- | [H%HA | H%Hk]%in_app_or]%in_of_list; [easy | sets ..].
Qed.

Lemma settle_reaches room A next members : within A A' -> (size A' <= length A + room)%nat ->
  (forall b, In b members -> b ∈ S) -> forall B kept todo, on_course A B kept todo ->
  settle room A next members B kept todo = true ->
  exists B1 kept1 todo1, next B1 kept1 todo1 = true /\ on_course A B1 kept1 todo1 /\
    forall b, b ∈ B' -> In b members \/ In b B -> In b B1.
Proof.
  intros HA few. induction members as [|b later IH]; intros inS B kept todo course; cbn [settle].
  { exists B, kept, todo. simpl. tauto. }
  specialize (IH (fun x H => inS x (or_intror H))). specialize (inS b (or_introl eq_refl)).
  pose proof course as (HB & Hkept & links). intros H.
  enough (exists B0 kept0 todo0, settle room A next later B0 kept0 todo0 = true /\ on_course A B0 kept0 todo0 /\
            incl B B0 /\ (b ∈ B' -> In b B0)) as (B0 & kept0 & todo0 & rest & course0 & ? & ?).
  { destruct (IH _ _ _ course0 rest) as (B1 & kept1 & todo1 & ? & ? & all). exists B1, kept1, todo1.
    split; [easy|]. split; [easy|]. intros x Hx [[<- | ?] | ?]; auto. }
  destruct (of_list_spec B b) as [old | new]; [exists B, kept, todo; auto using incl_refl|].
  destruct (of_list_spec kept b) as [old%Hkept | _].
  { exists B, kept, todo. repeat (split; [easy|]). sets. }
  rewrite <- andb_lazy_alt in H. apply andb_prop in H as (if_removed & if_kept). destruct (B' b) eqn:Hb.
  - pose proof (within_cons b B B' HB Hb new) as HB1. pose proof (within_length _ _ HB1). cbn [length] in *.
    rewrite (proj2 (Nat.leb_gt _ _)), hope in if_removed by (easy || lia).
    exists (b :: B), kept, (rivals_near b ++ todo). split; [easy|]. split; [|auto with datatypes].
    split; [easy|]. split; [easy|]. intros a x Ha [<- | Hx] link; rewrite in_app_iff;
      [pose proof (near a b Ha Hb link) | pose proof (links a x Ha Hx link)]; tauto.
  - destruct (of_list_spec A b) as [both%HA%apart | _]; [sets|].
    rewrite (fits_on_course b A B kept todo) in if_kept by (auto; sets).
    exists B, (b :: kept), todo. split; [easy|]. split; [|now split]. split; [easy|]. split; [|easy].
    intros x [<- | ?]; [sets | auto].
Qed.

Lemma grow_finds room : forall A B kept a todo decided, within A A' -> a ∈ A' -> ~ In a A ->
  (size A' <= length A + room)%nat -> records decided (a :: A) -> on_course (a :: A) B kept todo ->
  (forall x b, In x A -> b ∈ B' -> linked keys x b -> In b B) -> grow room A B kept a todo decided <> true.
Proof.
  induction room as [|room IH]; intros A B kept a todo decided HA Ha new few known course settled;
    pose proof (within_cons a A A' HA Ha new) as HA1; [apply within_length in HA1; simpl in HA1; lia|].
  cbn [grow]. destruct (of_list_spec kept a) as [both%course | _]; [now apply apart in both|].
  rewrite (fits_on_course a A B kept todo) by (auto; sets). cbn [negb].
  intros H. apply settle_reaches in H as (B1 & kept1 & todo1 & H & (HB1 & Hkept & links) & all); eauto; [|simpl; lia].
  rewrite <- andb_lazy_alt in H. apply andb_prop in H as (here & further).
  assert (settled1 : forall x b, In x (a :: A) -> b ∈ B' -> linked keys x b -> In b B1).
  { intros x b [<- | Hx] Hb link; apply all; eauto. left. now apply near. }
  assert (whole : ~ forall x, x ∈ A' -> In x todo1 -> In x (a :: A)).
  { intros done.
    destruct (joined (of_list (a :: A)) (of_list B1)) as [(E & _) | (EA & EB)]; try now apply within_subset.
    - intros x b Hx Hb link. apply eq_true_iff_eq. rewrite !in_of_list. split; [eauto|].
      intros H. destruct (links x b); auto.
    - assert (H : a ∈ (of_list (a :: A))) by (apply in_of_list; now left). now rewrite E in H.
    - rewrite hope, gain_seen in here; try (easy || apply HA1 || apply HB1).
      rewrite <- EA, size_of_list by apply HA1. lia. }
  destruct (Nat.eqb_spec room 0) as [-> | _].
  - apply whole. intros x Hx _. destruct (of_list_spec (a :: A) x) as [|out]; [easy|].
    pose proof (within_length _ _ (within_cons x _ _ HA1 Hx out)). simpl in *. lia.
  - apply (try_each_reaches _ (a :: A)) in further as [|(x & later & d & H & Hx & out & known1 & rest)]; try easy.
    revert H. apply IH; try easy; [simpl; lia|]. split; [easy|]. split; [easy|].
    intros y b Hy Hb link. destruct (links y b Hy Hb link); [left; now right | auto].
Qed.

Lemma search_finds rivals : (forall a, a ∈ A' -> In a rivals) -> finds_nothing rivals <> true.
Proof.
  intros all [none | (a & _ & decided & H & Ha & _ & known & _)]%(try_each_reaches _ []).
  - pose proof (sum_nonneg B' removed (fun e _ => proj1 (cost_below e))).
    rewrite (sum_zero A') in better; [lra|]. intros a Ha. destruct (none a); auto.
  - revert H. apply grow_finds; try easy; repeat split; (apply NoDup_nil || easy).
  - easy.
Qed.
End Search.
