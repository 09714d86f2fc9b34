(** Tests on an instance that is given as two tables: resources with their users, and items with who covers them. *)
From Coq Require Import FMapPositive FunctionalExtensionality.
From KExchange Require Import Sets Rationals Instances Section1_Systems Section3_Weights Connectivity Decide_Numbers
  Decide_Search.
Local Open Scope lazy_bool_scope.
Local Open Scope R_scope.

Section Tables.
Context {G : Ground} (number : element -> positive).
Hypothesis injective : forall a b, number a = number b -> a = b.

(** The same function, with its values worked out once. *)
Definition memo {T} (g : element -> T) : element -> T :=
  let table := fold_right (fun e => PositiveMap.add (number e) (g e)) (PositiveMap.empty T) elements in
  fun e => match PositiveMap.find (number e) table with Some t => t | None => g e end.

Lemma memo_same {T} (g : element -> T) : memo g = g.
Proof.
  extensionality e. unfold memo. induction elements as [|a l IH]; cbn [fold_right]; [now rewrite PositiveMap.gempty|].
  destruct (Pos.eq_dec (number e) (number a)) as [->%injective | ?];
    [now rewrite PositiveMap.gss | now rewrite PositiveMap.gso].
Qed.

Definition keys_of {T} (rows : list (T * list element)) := map (fun row => of_list (snd row)) rows.
Definition sharers {T} (rows : list (T * list element)) e := flat_map snd (rows_of rows e).

Lemma in_sharers {T} (rows : list (T * list element)) a b : In b (sharers rows a) <-> share_a_key (keys_of rows) a b.
Proof.
  unfold sharers, share_a_key, keys_of, rows_of. rewrite in_flat_map. setoid_rewrite in_map_iff.
  setoid_rewrite filter_In.
  split; [intros (row & (? & ?) & ?%in_of_list) | intros (K & (row & <- & ?) & ? & ?%in_of_list)]; eauto 6.
Qed.

Lemma for_all_elements (P : set) : forallb P elements = true -> forall e, e ∈ P.
Proof. rewrite forallb_forall. auto using elements_all. Qed.

(** ** The system *)

Variables (resources : list (nat * list element)) (indep : set -> Prop).
Hypothesis indep_spec : forall X, indep X <-> respects resources X.

(** Each user is listed once, so that users can be counted. *)
Definition tidy := map (fun r : nat * list element => (fst r, filter (of_list (snd r)) elements)).
Definition within_all (X : set) := forallb (fun r : nat * list element => length (filter X (snd r)) <=? fst r)%nat.

Lemma within_all_spec X rows : within_all X (tidy rows) = true <-> respects rows X.
Proof.
  unfold respects. induction rows as [|(c, l) rows IH]; [easy|]. rewrite Forall_cons_iff, <- IH.
  cbn [within_all tidy map forallb fst snd]. rewrite andb_true_iff, Nat.leb_le. unfold size.
  enough (filter X (filter (of_list l) elements) = filter (X ∩ of_list l) elements) as -> by easy.
  clear. unfold inter. induction elements as [|a m IH]; simpl; [easy|].
  destruct (of_list l a); simpl; destruct (X a); simpl; congruence.
Qed.

Definition independent X := within_all X (tidy resources).

Lemma independent_spec X : independent X = true <-> indep X.
Proof. now rewrite indep_spec, <- within_all_spec. Qed.

Lemma closed : hereditary indep.
Proof. unfold hereditary. setoid_rewrite indep_spec. apply respects_hereditary. Qed.

Lemma system_keys : keys_of_system indep (keys_of resources).
Proof.
  intros X H. apply indep_spec, Forall_forall. intros (c, l) listed.
  specialize (H _ (in_map (fun row => of_list (snd row)) _ _ listed)). apply indep_spec in H.
  rewrite <- (proj1 (Forall_forall _ _) H _ listed). apply size_subset. simpl. sets.
Qed.

(** Whether e and l together respect the resources of e. *)
Definition fits := let own := memo (fun e => tidy (rows_of resources e)) in
  fun e l => within_all (of_list (e :: l)) (own e).

Lemma fits_spec e l : fits e l = true <->
  forall c users, In (c, users) resources -> e ∈ (of_list users) -> (size (of_list (e :: l) ∩ of_list users) <= c)%nat.
Proof.
  unfold fits. rewrite memo_same, within_all_spec. unfold respects, rows_of. rewrite Forall_forall.
  setoid_rewrite filter_In. split; [intros H c users ? ?; now apply (H (c, users)) | intros H (c, users) (? & ?); auto].
Qed.

Lemma independent_fits e l X : indep X -> of_list (e :: l) ⊆ X -> fits e l = true.
Proof.
  intros HX sub. apply (proj2 closed _ _ sub), indep_spec in HX. apply fits_spec. intros c users listed _.
  exact (proj1 (Forall_forall _ _) HX _ listed).
Qed.

(** No j + 1 elements of l are pairwise apart. *)
Fixpoint no_claw (adjacent : element -> set) j : list element -> bool :=
  fix among l := match l with
  | [] => true
  | a :: later => (length l <=? j)%nat |||
      match j with
      | 0%nat => false
      | S i => no_claw adjacent i (filter (fun b => negb (adjacent a b)) later) &&& among later end
  end.

Lemma no_claw_spec adjacent j : forall l (X : set), no_claw adjacent j l = true -> X ⊆ of_list l ->
  (forall a b, a ∈ X -> b ∈ X -> ~ b ∈ (adjacent a)) -> (size X <= j)%nat.
Proof.
  assert (short : forall l (X : set), X ⊆ of_list l -> (size X <= length l)%nat).
  { intros l X sub. apply NoDup_incl_length; [apply NoDup_filter, elements_once|].
    now intros e (_ & ?%sub%in_of_list)%filter_In. }
  induction j as [|j IH]; induction l as [|a l IHl]; intros X H sub apart; pose proof (short _ _ sub) as few;
    try (simpl in few; lia); [easy|].
  change (((length (a :: l) <=? S j)%nat ||| (no_claw adjacent j (filter (fun b => negb (adjacent a b)) l) &&&
    no_claw adjacent (S j) l)) = true) in H.
  destruct (Nat.leb_spec (length (a :: l)) (S j)); [lia|]. rewrite <- andb_lazy_alt in H.
  apply andb_prop in H as (taken & left_out). rewrite of_list_cons in sub.
  destruct (X a) eqn:E; [|apply IHl; [easy | sets | easy]].
  rewrite (size_remove a) by easy. apply le_n_S, (IH _ _ taken); [|intros x y ? ?; apply apart; sets].
  intros b Hb. specialize (sub b). specialize (apart a b E). apply in_of_list, filter_In. rewrite <- in_of_list.
  split; sets.
Qed.

(** Either no element uses more than k resources, or no capacity exceeds 1 and no claw has more than k talons. *)
Definition exchanges k :=
  forallb (fun e => length (rows_of resources e) <=? k)%nat elements |||
  (forallb (fun r => fst r <=? 1)%nat resources &&&
   let fits := fits in let adjacent a b := negb (fits a [b] && fits b [a]) in
   forallb (fun e => adjacent e e ||| no_claw adjacent k (filter (adjacent e ∖ fun b => adjacent b b) elements))
     elements).

Lemma exchanges_spec k : exchanges k = true -> k_exchange k indep.
Proof.
  unfold exchanges. destruct (forallb _ elements) eqn:E.
  { intros _. apply (capacities_are_exchange resources); [easy|]. intros e. apply Nat.leb_le, (for_all_elements _ E). }
  clear E. destruct (forallb _ resources) eqn:small; [|easy]. rewrite forallb_forall in small. intros claws.
  set (adjacent a b := negb (fits a [b] && fits b [a])).
  assert (spec : forall X, indep X <-> forall a b, a ∈ X -> b ∈ X -> ~ b ∈ (adjacent a)).
  { intros X. unfold adjacent. split.
    - intros HX a b Ha Hb. rewrite !(independent_fits _ _ X); try easy; now intros e [<- | [<- | []]]%in_of_list.
    - intros H. apply indep_spec, Forall_forall. intros (c, l) listed. apply small in listed as one.
      apply Nat.leb_le in one. cbn [fst] in one. apply Nat.nlt_ge. intros over.
      assert (pair : forall a b, a ∈ (X ∩ of_list l) -> b ∈ (X ∩ of_list l) -> (size (single a ∪ single b) <= c)%nat).
      { intros a b (Ha & la)%andb_prop (Hb & lb)%andb_prop. specialize (H a b Ha Hb).
        destruct (fits a [b]) eqn:E; [|easy]. rewrite <- (proj1 (fits_spec _ _) E c l listed la). apply size_subset.
        rewrite !of_list_cons. clear - la lb. sets. }
      destruct (some_member (X ∩ of_list l)) as (a & Ha); [lia|]. rewrite (size_remove a) in over by easy.
      pose proof (pair a a Ha Ha) as alone. rewrite (size_remove a) in alone by sets.
      destruct (some_member (X ∩ of_list l ∖ single a)) as (b & Hb); [lia|].
      specialize (pair a b Ha ltac:(sets)). rewrite (size_remove a), (size_remove b) in pair by sets. lia. }
  apply (claw_free_is_exchange adjacent); [easy | intros; unfold adjacent; now rewrite andb_comm|].
  intros e T. rewrite !spec. intros He HT sub. apply (fun H => for_all_elements _ H e) in claws.
  change ((adjacent e e ||| no_claw adjacent k (filter (adjacent e ∖ fun b => adjacent b b) elements)) = true) in claws.
  clearbody adjacent. destruct (adjacent e e) eqn:E; [destruct (He e e); now rewrite ?in_single|].
  apply (no_claw_spec _ _ _ _ claws); [|easy]. rewrite of_list_members. intros b Hb.
  specialize (HT b b Hb Hb). specialize (sub b Hb). sets.
Qed.

(** ** The objective *)

Variable items : list (term * list element).
Let f := covered (map (fun item => (term_value (fst item), snd item)) items).

Definition terms_at (X : set) := map fst (filter (fun item => existsb X (snd item)) items).

Lemma terms_at_value X : terms_value (terms_at X) = f X.
Proof. unfold terms_at, f, covered. induction items as [|(t, l) rest]; simpl; [|destruct existsb; simpl]; lra. Qed.

Definition new_terms (own : list (term * list element)) (X : set) :=
  map fst (filter (fun item => negb (existsb X (snd item))) own).

Lemma new_terms_value X e : terms_value (new_terms (rows_of items e) X) = gain f X e.
Proof.
  unfold gain. rewrite <- !terms_at_value. unfold terms_at, new_terms, rows_of.
  induction items as [|(t, l) rest]; cbn [filter snd]; [simpl; lra|]. rewrite existsb_union.
  replace (existsb (single e) l) with (of_list l e)
    by (apply eq_true_iff_eq; rewrite in_of_list, existsb_exists; setoid_rewrite in_single; clear;
      firstorder (subst; eauto)).
  destruct (of_list l e); cbn [filter snd]; destruct (existsb X l); simpl in *; lra.
Qed.

Lemma objective_keys : keys_of_objective f (keys_of items).
Proof.
  intros X Y e agree. rewrite <- !new_terms_value. unfold new_terms. do 2 f_equal. apply filter_ext_in.
  intros item own. f_equal. apply eq_true_iff_eq. rewrite !existsb_exists.
  assert (H : forall x, In x (snd item) -> X x = Y x)
    by (intros x Hx; apply agree, or_intror, in_sharers, in_flat_map; eauto).
  split; intros (x & Hx & ?); exists x; split; try easy; specialize (H x Hx); congruence.
Qed.

(** No weight is negative, and the items of one element have the same root, so that every gain has a rational square. *)
Definition collapse (l : list term) : term := fold_right (fun t s => (Qred (fst t + fst s), snd t)) (0%Q, 1%positive) l.
Definition well_weighted := forallb (fun item => Qle_bool 0 (fst (fst item))) items &&
  forallb (fun e => let own := map fst (rows_of items e) in
                    let r := snd (collapse own) in forallb (fun t => snd t =? r)%positive own) elements.

Lemma collapse_value r l : (forall t, In t l -> snd t = r) -> term_value (collapse l) = terms_value l.
Proof.
  intros H. assert (Q2R (fst (collapse l)) * root r = terms_value l) as <-.
  { induction l as [|t l IH]; cbn [collapse terms_value fold_right fst]; [lra|]. fold (collapse l) (terms_value l).
    rewrite Q2R_reduced, Q2R_plus, <- IH by auto using in_cons. unfold term_value. rewrite (H t) by apply in_eq. ring. }
  unfold term_value. destruct l as [|t l]; [simpl; replace (Q2R 0) with 0; lra|]. now rewrite <- (H t) by apply in_eq.
Qed.

Hypothesis weighted : well_weighted = true.

Lemma submodular : monotone_submodular f.
Proof.
  apply covered_submodular, Forall_map, Forall_forall. apply andb_prop in weighted as (H & _).
  rewrite forallb_forall in H. intros item pos%H%Qle_bool_imp_le%Qle_Rle.
  apply Rmult_le_pos; [now rewrite <- RMicromega.Q2R_0 | apply sqrt_pos].
Qed.

Definition gain_squared := let own := memo (rows_of items) in fun X e => square (collapse (new_terms (own e) X)).

Lemma gain_squared_value X e : Q2R (gain_squared X e) = gain f X e ^ 2.
Proof.
  unfold gain_squared. rewrite memo_same, square_value, <- new_terms_value. f_equal.
  apply andb_prop in weighted as (_ & H). apply (fun H => for_all_elements _ H e) in H. cbv zeta in H.
  rewrite forallb_forall in H. eapply collapse_value. intros t (item & <- & (own & _)%filter_In)%in_map_iff.
  now apply Pos.eqb_eq, H, in_map.
Qed.

(** ** Rounding *)

Definition greatest_Q (g : element -> Q) := fold_right (fun e t => let x := g e in if Qle_bool x t then t else x) 0%Q.

Lemma greatest_Q_value g (X : set) : Q2R (greatest_Q g (filter X elements)) = greatest X (fun e => Q2R (g e)).
Proof.
  unfold greatest. induction (filter X elements) as [|e l IH]; simpl; [lra|]. rewrite <- IH.
  destruct (Q2R_at_most (g e) (greatest_Q g l)); [rewrite Rmax_right | rewrite Rmax_left]; lra.
Qed.

Definition alpha_squared k (ε : Q) : Q :=
  let rows := tidy resources in
  let best := greatest_Q (gain_squared ∅) (filter (fun e => within_all (single e) rows) elements) in
  let share := (2 * ε / (2 * ε + inject_Z (Z.of_nat k) + 3) / inject_Z (Z.of_nat n))%Q in Qred (best * share * share).

Lemma alpha_squared_value k ε S0 : 0 <= Q2R ε -> is_start indep f S0 ->
  Q2R (alpha_squared k ε) = alpha k f (Q2R ε) S0 ^ 2.
Proof.
  intros Hε start. unfold alpha_squared, alpha. cbv zeta.
  rewrite Q2R_reduced, !Q2R_mult, !Q2R_quotient, !Q2R_plus, Q2R_mult, !Q2R_integer, <- !INR_IZR_INZ, greatest_Q_value.
  replace (Q2R 2) with 2 by lra. replace (Q2R 3) with 3 by lra.
  replace (2 * Q2R ε / _) with (delta k (Q2R ε))
    by (rewrite <- (delta_value k _ Hε) at 1; field; pose proof (pos_INR k); lra).
  set (X := fun e => within_all _ _). set (g := fun e => Q2R _).
  enough (greatest X g = f S0 ^ 2) as -> by (unfold Rdiv; ring).
  assert (nothing : f ∅ = 0).
  { rewrite <- terms_at_value. unfold terms_at. clear. induction items as [|(t, l) rest]; simpl; [easy|].
    replace (existsb ∅ l) with false by now induction l. easy. }
  assert (Hg : forall e, g e = f (single e) ^ 2).
  { intro e. unfold g. rewrite gain_squared_value. unfold gain. now rewrite nothing, Rminus_0_r. }
  apply Rle_antisym.
  - destruct (greatest_attained X g) as [-> | (e & He%independent_spec & ->)]; [apply pow2_ge_0|].
    rewrite Hg. apply pow_incr. split; [apply submodular | now apply (start_best indep)].
  - destruct start as [(e & -> & He%independent_spec & _) | (-> & _)]; [rewrite <- Hg; now apply greatest_ge|].
    rewrite nothing. destruct (greatest_attained X g) as [-> | (e & _ & ->)]; rewrite ?Hg; nra.
Qed.

(** ** Local optimality *)

Definition Q_total (g : element -> Q) := fold_right (fun e t => Qred (g e + t)) 0%Q.

Lemma Q_total_value g l : Q2R (Q_total g l) = total l (fun e => Q2R (g e)).
Proof.
  induction l as [|e l IH]; [simpl; lra|]. cbn [Q_total fold_right]. rewrite Q2R_reduced, Q2R_plus.
  now rewrite total_cons, <- IH.
Qed.

(** Any positive unit is sound for the quick test. In this one it loses nothing to rounding. *)
Definition common_denominator l := Z.to_pos (fold_right (fun q => Z.lcm (Zpos (Qden q))) 1%Z l).

Definition no_improvement k (α2 : Q) order (S : set) :=
  let S := memo S in
  let gain_squared := gain_squared in
  let weight_squared X e := rounded_square α2 (gain_squared X e) in
  let alone := memo (weight_squared ∅) in
  let held := memo (fun e => weight_squared (fun x => S x &&& before order e x) e) in
  let added A B e := weight_squared (fun x => of_list A x &&& before order e x ||| (S x &&& negb (of_list B x))) e in
  let unit := inject_Z (Zpos (common_denominator (map alone elements ++ map held elements))) in
  let reach := memo (fun e => Qceiling (unit * alone e)) in
  let cost := memo (fun e => Qfloor (unit * held e)) in
  let rival := memo (fun e => negb (Qle_bool (alone e) 0) &&
    (negb (S e) || existsb (everything ∖ single e) (sharers items e))) in
  let near := memo (fun e => filter (of_list (e :: sharers resources e ++ sharers items e)) elements) in
  finds_nothing number k (k * k - k + 1) (memo (fun e => filter S (near e))) (memo (fun e => filter rival (near e)))
    fits reach cost (fold_right Z.max 0%Z (map reach elements))
    (fun A B => Qle_bool (Q_total (added A B) A) (Q_total held B)) (filter rival elements).

Lemma no_improvement_spec k α2 α order S : 0 <= α -> Q2R α2 = α ^ 2 -> indep S ->
  no_improvement k α2 order S = true -> local_optimum k indep f α order S.
Proof.
  intros Hα Eα HS H. split; [easy|]. intros A0 B0 (A & B & least)%(smallest_exists (improves k indep f α order S)).
  destruct (smallest_is_connected k indep f α order S _ _ closed submodular Hα HS system_keys objective_keys A B least)
    as (positive & not_isolated & joined).
  destruct least as (((inS & apart & few & few' & feasible) & better) & _). clear A0 B0.
  assert (squares : forall X base Y e, (forall x, X x = (base ∪ Y ∩ before order e) x) ->
    Q2R (rounded_square α2 (gain_squared X e)) = weight f α order base Y e ^ 2).
  { intros X base Y e ->%set_ext. apply rounded_square_value; auto using gain_nonneg, submodular, gain_squared_value. }
  assert (most : forall e, weight f α order (S ∖ B) A e ^ 2 <= Q2R (rounded_square α2 (gain_squared ∅ e))).
  { intro e. rewrite (squares _ ∅ ∅) by easy. now apply (weight_antitone f submodular). }
  assert (held : forall e,
    Q2R (rounded_square α2 (gain_squared (fun x => S x &&& before order e x) e)) = weight f α order ∅ S e ^ 2)
    by now intro; apply squares.
  revert H. unfold no_improvement. cbv zeta. rewrite !memo_same. set (unit := common_denominator _). clearbody unit.
  assert (unit_pos : 0 < IZR (Zpos unit)) by now apply IZR_lt.
  set (rival := fun e => negb _ && _). assert (rivals : forall a, a ∈ A -> a ∈ rival).
  { intros a Ha. apply andb_true_intro. split.
    - specialize (positive a Ha). specialize (most a). set (q := rounded_square _ _) in *.
      destruct (Q2R_at_most q 0) as [zero|];
        [replace (Q2R 0) with 0 in zero by lra; clear - zero positive most; nra | easy].
    - destruct (S a) eqn:E; [|easy].
      destruct (not_isolated a) as (x & other & ?%in_sharers); [now apply andb_true_intro|].
      apply existsb_exists. exists x. split; [easy | clear - other; sets]. }
  assert (links : forall a b, linked (keys_of resources ++ keys_of items) a b ->
    In b (filter (of_list (a :: sharers resources a ++ sharers items a)) elements)).
  { intros a b link. apply filter_In. split; [apply elements_all|]. apply in_of_list. simpl.
    rewrite in_app_iff, !in_sharers.
    destruct link as [| (K & [|]%in_app_or & ?)]; [auto | right; left | right; right]; now exists K. }
  set (reach := fun e => Qceiling _).
  assert (top : forall l, (0 <= fold_right Z.max 0 l /\ forall z, In z l -> z <= fold_right Z.max 0 l)%Z).
  { clear. induction l as [|y l (? & IH)]; simpl; (split; [lia|]); [easy | intros z [| ?%IH]; lia]. }
  eapply search_finds with (S := S) (A' := A) (B' := B)
    (added := fun e => IZR (Zpos unit) * weight f α order (S ∖ B) A e ^ 2)
    (removed := fun e => IZR (Zpos unit) * weight f α order ∅ S e ^ 2); try eassumption.
  - rewrite !sum_scale. now apply Rmult_gt_compat_l.
  - now intros a b (_ & ?)%filter_In.
  - intros a b Ha Hb link. split; apply filter_In; split; auto. apply links.
    destruct link; [now left | right; now apply share_symmetric].
  - intros e l. now apply independent_fits.
  - intros e. split; [|apply IZR_le, top, in_map, elements_all]. unfold reach. rewrite <- (Q2R_integer (Qceiling _)).
    eapply Rle_trans; [|apply Qle_Rle, Qle_ceiling]. rewrite Q2R_mult, Q2R_integer.
    apply Rmult_le_compat_l; [lra | easy].
  - exact (IZR_le _ _ (proj1 (top _))).
  - intros e. split; [apply Rmult_le_pos; [lra | apply pow2_ge_0]|]. rewrite <- (Q2R_integer (Qfloor _)).
    eapply Rle_trans; [apply Qle_Rle, Qfloor_le|]. now rewrite Q2R_mult, Q2R_integer, held; right.
  - intros lA lB onceA onceB EA EB. apply not_true_is_false. intros H%Qle_bool_imp_le%Qle_Rle. revert H.
    rewrite !Q_total_value, <- !sum_of_list, EA, EB by easy. apply Rgt_not_le.
    rewrite (sum_ext B _ _ (fun e _ => held e)). erewrite (sum_ext A); [exact better|]. intros e _. apply squares.
    intros x. unfold union, inter, diff. now destruct (A x), (before order e x), (S x), (B x).
  - intros a Ha. apply filter_In. auto using elements_all.
Qed.
End Tables.
