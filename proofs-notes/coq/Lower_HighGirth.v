(** The example of high girth in ../lower-bounds.md, for every k ≥ 2, with the graph that it needs. *)
From Coq Require Import FinFun Classical_Prop FunctionalExtensionality.
From KExchange Require Import Sets Instances Lower_Shadows.

(** ** Finite types *)

(** The real numbers' own axioms already decide every proposition. *)
Definition equal {T} (a b : T) : {a = b} + {a <> b}.
Proof. destruct (ClassicalDedekindReals.sig_not_dec (a = b)); [left; now apply NNPP | now right]. Qed.

Lemma equal_spec {T} (a b : T) : reflect (a = b) (if equal a b then true else false).
Proof. destruct equal; now constructor. Qed.

Definition listed_ground {T} (l : list T) all once : Ground := Build_Ground T l all once _ equal_spec.

Lemma finite_pairs {T U} : Finite T -> Finite U -> Finite (T * U).
Proof. intros (l & Hl) (m & Hm). exists (list_prod l m). intros (a, b). now apply in_prod. Qed.

Lemma finite_tests {T} : Finite T -> Finite (T -> bool).
Proof.
  intros (l & all). enough (exists tests, forall g : T -> bool, exists h, In h tests /\ forall a, In a l -> g a = h a)
    as (tests & H).
  { exists tests. intros g. destruct (H g) as (h & ? & ?).
    replace g with h; [easy | extensionality a; symmetry; auto]. }
  clear all. induction l as [|a l (tests & IH)];
    [exists [fun _ => true]; intros g; exists (fun _ => true); split; [apply in_eq | easy]|].
  exists (map (fun '(b, h) x => if equal x a then b else h x) (list_prod [true; false] tests)). intros g.
  destruct (IH g) as (h & listed & agree). exists (fun x => if equal x a then g a else h x).
  split; [apply in_map_iff; exists (g a, h); split; [|apply in_prod; [destruct (g a); simpl|]]; auto|].
  intros x Hx. simpl. destruct (equal x a), Hx; (congruence || auto).
Qed.

Lemma finite_code {T} : Finite T -> exists code : T -> nat, Injective code.
Proof.
  intros (l & all). enough (exists code : T -> nat, forall a b, In a l -> code a = code b -> a = b) as (code & H)
    by (exists code; intros a b; auto).
  clear all. induction l as [|c l (code & IH)]; [now exists (fun _ => 0%nat)|].
  exists (fun x => if equal x c then 0%nat else S (code x)).
  intros a b [Ha | Ha]; destruct (equal a c), (equal b c); try congruence. auto.
Qed.

Lemma NoDup_pairs {T U} (l : list T) (m : list U) : NoDup l -> NoDup m -> NoDup (list_prod l m).
Proof.
  induction 1 as [|a l fresh _ IH]; intros once; [constructor|]. apply NoDup_append; auto.
  - apply Injective_map_NoDup; [now intros x y [=] | easy].
  - now intros x (b & <- & _)%in_map_iff (? & _)%in_prod_iff.
Qed.

(** ** Regular graphs with no short cycle *)

Section Graphs.
Variable k : nat.

(** A k-regular bipartite graph. Each side is a copy of [vertex], and the edge (i, v) leads from v to [across i v]. *)
Record graph := {
  vertex : Type; some_vertex : vertex; finite : Finite vertex;
  across : Fin.t k -> vertex -> vertex; across_injective : forall i, Injective (across i) }.
Definition edge Γ := (Fin.t k * vertex Γ)%type.
Definition end_of Γ (e : edge Γ) (side : bool) := (side, if side then across Γ (fst e) (snd e) else snd e).

Definition leafless_but Γ x (A : list (edge Γ)) := forall e side, In e A -> end_of Γ e side <> x ->
  exists e', In e' A /\ e' <> e /\ end_of Γ e' side = end_of Γ e side.

(** Any g edges or fewer have a leaf, other than any given vertex. *)
Definition girth_above Γ g := forall x A, (length A <= g)%nat -> leafless_but Γ x A -> A = [].

Section Cover.
Variable Γ : graph.

Definition flip (e : edge Γ) (z : edge Γ -> bool) d := if equal d e then negb (z d) else z d.

Lemma flip_injective e : Injective (flip e).
Proof.
  intros y z E. extensionality d. apply (f_equal (fun g => g d)) in E. unfold flip in E.
  destruct equal, (y d), (z d); easy.
Qed.

(** A vertex of the cover also records, for each edge, whether that has been crossed an odd number of times. *)
Definition cover : graph.
Proof.
  refine {| vertex := vertex Γ * (edge Γ -> bool); some_vertex := (some_vertex Γ, fun _ => false);
            across i v := (across Γ i (fst v), flip (i, fst v) (snd v)) |}.
  - apply finite_pairs, finite_tests, finite_pairs; try apply finite. exists (indices k). exact (indices_all k).
  - intros i (u, y) (v, z) [= ->%across_injective ->%flip_injective]. easy.
Defined.

Let under (e : edge cover) : edge Γ := (fst e, fst (snd e)).

Lemma project x A A0 : leafless_but cover x A -> (forall d, In d A0 <-> In d (map under A)) ->
  leafless_but Γ (fst x, fst (snd x)) A0.
Proof.
  intros H same_edges d side (e & <- & He)%same_edges%in_map_iff far.
  destruct (H e side He) as (e' & He' & other & E); [intros <-; now destruct side|].
  exists (under e'). split; [now apply same_edges, in_map|]. destruct e as (i & v & z), e' as (j & u & y). split.
  - intros [= -> ->]. apply other. destruct side; injection E; [intros ->%flip_injective | intros ->]; easy.
  - destruct side; injection E; cbv [end_of under fst snd]; congruence.
Qed.

Lemma cover_girth g : girth_above Γ g -> girth_above cover (S g).
Proof.
  intros girth x [|e0 rest] short H; [easy | exfalso]. apply le_S_n in short.
  assert (kept : girth_above cover g).
  { intros y A few HA. apply (map_eq_nil under). eapply girth; [now rewrite map_length | now apply (project y A)]. }
  assert (alone : ~ In (under e0) (map under rest)).
  { intros twice. enough (map under rest = []) as E by now rewrite E in twice.
    eapply girth; [now rewrite map_length | apply (project _ _ _ H)]. simpl. intuition congruence. }
  (* So e0 alone changes the record of the edge under it, and it parts the other edges in two. *)
  set (colour := fun y : bool * vertex cover => snd (snd y) (under e0)).
  assert (level : forall e side, In e rest -> colour (end_of cover e side) = colour (end_of cover e false)).
  { intros e [] He; [|easy]. unfold colour. simpl. unfold flip. destruct equal as [E|]; [|easy].
    destruct alone. rewrite E. now apply (in_map under). }
  assert (step : colour (end_of cover e0 true) = negb (colour (end_of cover e0 false)))
    by (unfold colour; simpl; unfold flip; now destruct equal).
  assert (exists s, colour (end_of cover e0 s) <> colour x) as (s & away).
  { destruct (bool_dec (colour (end_of cover e0 false)) (colour x)) as [<-|]; [exists true | now exists false].
    rewrite step. apply no_fixpoint_negb. }
  set (part := filter (fun e => eqb (colour (end_of cover e false)) (colour (end_of cover e0 s))) rest).
  assert (in_part : forall e side, In e part <-> In e rest /\
    colour (end_of cover e side) = colour (end_of cover e0 s)).
  { intros e side. unfold part. rewrite filter_In, eqb_true_iff. specialize (level e side). intuition congruence. }
  assert (E : part = []).
  { apply (kept (end_of cover e0 s)).
    - rewrite <- short. unfold part. clear. induction rest; cbn [filter]; [|destruct eqb]; simpl; lia.
    - intros e side (He & like)%(in_part e side) far.
      destruct (H e side) as (e' & [<- | He'] & other & E); [now right | congruence | |].
      + destruct far. rewrite <- E in like |- *.
        destruct side, s; try easy; rewrite step in like; now destruct (colour (end_of cover e0 false)).
      + exists e'. split; [apply (in_part e' side); now rewrite E | easy]. }
  destruct (H e0 s) as (e & [<- | He] & other & meets); [now left | congruence | easy|].
  apply (in_nil (a := e)). rewrite <- E. apply (in_part e s). now rewrite meets.
Qed.
End Cover.

Lemma high_girth g : exists Γ, girth_above Γ g.
Proof.
  induction g as [|g (Γ & IH)]; [|eauto using cover_girth].
  unshelve eexists {| vertex := unit; some_vertex := tt; across _ v := v |}; [exists [tt]; intros []; now left | easy|].
  now intros x [|].
Qed.

(** So few edges form a forest, and have more ends than edges. *)
Lemma more_ends Γ g : girth_above Γ g -> forall j A, length A = S j -> (S j <= g)%nat -> NoDup A ->
  exists N, NoDup N /\ length N = S (S j) /\ forall x, In x N -> exists e side, In e A /\ x = end_of Γ e side.
Proof.
  intros girth. induction j as [|j IH]; intros A len few once.
  { destruct A as [|e [|]]; try easy. exists [end_of Γ e false; end_of Γ e true].
    split; [repeat constructor; [now intros [|[]] | easy]|]. split; [easy|].
    intros x [<- | [<- | []]]; eauto using in_eq. }
  assert (exists e side, In e A /\ forall e', In e' A -> end_of Γ e' side = end_of Γ e side -> e' = e)
    as (e & side & He & leaf).
  { apply NNPP. intros none. rewrite (girth (false, some_vertex Γ) A) in len; [easy | lia|]. intros e side He _.
    apply NNPP. intros no_other. apply none. exists e, side. split; [easy|]. intros e' ? ?. apply NNPP. eauto 6. }
  apply in_split in He as (l & r & ->). apply NoDup_remove in once as (once & fresh).
  assert (others : incl (l ++ r) (l ++ e :: r)) by auto with datatypes.
  destruct (IH (l ++ r)) as (N & distinct & count & ends); [rewrite app_length in *; simpl in len; lia | lia | easy|].
  exists (end_of Γ e side :: N). split; [constructor; [|easy] | split; [simpl; lia|]].
  - intros (e' & s & He' & E)%ends. assert (s = side) as -> by now injection E. rewrite (leaf e') in He'; auto.
  - intros x [<- | (e' & s & ? & ->)%ends]; eauto using in_elt.
Qed.

(** ** The members are the vertices, and the rivals are the edges *)

Lemma high_girth_example : (2 <= k)%nat -> linear_example k (sqrt (INR k * (INR k + 1)) / 2).
Proof.
  intros Hk. destruct (high_girth k) as (Γ & girth). destruct (finite Γ) as (l & listed).
  pose proof (NoDup_nodup equal l) as once. assert (all : forall v, In v (nodup equal l)) by now intro; apply nodup_In.
  set (vs := nodup equal l) in *. clearbody vs. clear l listed.
  unshelve epose (V := listed_ground (list_prod [true; false] vs) _ _);
    [intros ([], v); apply in_prod; simpl; auto | apply NoDup_pairs;
      [repeat constructor; simpl; intuition easy | easy]|].
  unshelve epose (E := listed_ground (list_prod (indices k) vs) _ _);
    [intros (i, v); auto using in_prod, indices_all | auto using NoDup_pairs, indices_once|].
  destruct (@finite_code (bool * vertex Γ * Fin.t k)) as (code & injective).
  { apply finite_pairs; eexists; intro; [apply (@elements_all V) | apply indices_all]. }
  set (uses (e : @element (joined V E)) := match e with
    | inl x => map (fun i => code (x, i)) (indices k)
    | inr e => map (fun side => code (end_of Γ e side, fst e)) [true; false] end).
  assert (Hk' : 2 <= INR k) by exact (le_INR 2 k Hk).
  pose proof (sqrt_pos (INR k * (INR k + 1))) as root_pos.
  pose proof (pow2_sqrt (INR k * (INR k + 1)) ltac:(nra)) as root.
  set (t := sqrt _) in *. set (w (e : @element (joined V E)) := if e then 1 else t / INR k).
  assert (counts : forall G c, @sum G everything (fun _ => c) = INR (@n G) * c).
  { intros G c. rewrite sum_const. do 2 f_equal. unfold size, n. induction elements; simpl; auto. }
  assert (members : sum (@both V E everything ∅) w = 2 * INR (length vs)).
  { rewrite sum_joined, (sum_zero (right_part _)) by easy. change (sum _ _) with (@sum V everything (fun _ => 1)).
    rewrite counts. change (@n V) with (length (list_prod [true; false] vs)).
    rewrite prod_length, mult_INR. simpl. lra. }
  assert (rivals : sum (@both V E ∅ everything) w = t * INR (length vs)).
  { rewrite sum_joined, (sum_zero (left_part _)) by easy.
    change (sum _ _) with (@sum E everything (fun _ => t / INR k)).
    rewrite counts. change (@n E) with (length (list_prod (indices k) vs)).
    rewrite prod_length, mult_INR, indices_length. field. lra. }
  exists (joined V E), uses, w, (@both V E everything ∅), (@both V E ∅ everything). rewrite members, rivals.
  repeat simple apply conj; [| | | | | now intros [] | | lra].
  - intros []; unfold uses; now rewrite map_length, ?indices_length.
  - intros []; simpl; [lra | apply Rmult_le_pos; [easy | apply Rlt_le, Rinv_0_lt_compat; lra]].
  - intros [a|] [b|] r; try easy. now intros _ _ (i & <- & _)%in_map_iff (j & [= ->]%injective & _)%in_map_iff.
  - intros A B new (_ & _ & few & _ & feasible). rewrite size_joined in few. rewrite !sum_joined.
    rewrite (sum_zero (left_part A)) by now intros e ?%new. cbn [w]. rewrite !sum_const.
    replace ((t / INR k) ^ 2) with (1 + / INR k) by (unfold Rdiv; rewrite Rpow_mult_distr, root; field; lra).
    pose proof (Rinv_0_lt_compat (INR k) ltac:(lra)) as small. pose proof (pos_INR (size (right_part B))) as none.
    enough (INR (size (right_part A)) * (1 + / INR k) <= INR (size (left_part B))) by (clear root; nra).
    destruct (size (right_part A)) as [|j] eqn:len; [pose proof (pos_INR (size (left_part B))); simpl INR at 1; lra|].
    destruct (more_ends Γ k girth j _ len) as (N & distinct & count & ends);
      [lia | apply NoDup_filter, (@elements_once E)|].
    assert (removed : (length N <= size (left_part B))%nat).
    { apply NoDup_incl_length; [easy|]. intros x (e & side & (_ & He)%filter_In & ->)%ends.
      apply filter_In. split; [apply (@elements_all V)|]. apply not_false_is_true. intros stays.
      discriminate (feasible (inl (end_of Γ e side)) (inr e) (code (end_of Γ e side, fst e))).
      - now apply orb_true_intro, or_introl, negb_true_iff.
      - apply orb_true_intro. now right.
      - apply (in_map (fun i => code (_, i))), indices_all.
      - destruct side; simpl; auto. }
    rewrite count in removed. apply le_INR in removed. rewrite S_INR in removed.
    assert (at_most : INR (S j) <= INR k) by (apply le_INR; lia).
    assert (unit : INR k * / INR k = 1) by (field; lra). clear - removed at_most unit small. nra.
  - intros [|(i, u)] [|(j, v)] r; try easy.
    intros _ _ (s & <- & _)%in_map_iff (s' & [= -> H ->]%injective & _)%in_map_iff.
    destruct s; [apply across_injective in H|]; simpl in *; congruence.
  - destruct vs; [destruct (all (some_vertex Γ))|]. pose proof (pos_INR (length vs)). cbn [length]. rewrite S_INR. lra.
Qed.
End Graphs.
